import { BaseCommand, flags } from '@adonisjs/core/ace'
import string from '@adonisjs/core/helpers/string'
import type { CommandOptions } from '@adonisjs/core/types/ace'
import type { Centre, User } from '#core'
import { explainFailure } from '#runtime'
import type { FieldProblem } from '#shared'

export type Outcome = {
  /** Printed with `--json`. */
  json: object
  /** Printed otherwise. */
  text: string
  failed?: boolean
}

/**
 * What every operator's command shares: a migrated database, prompts for missing flags, `--json`,
 * and refusals that name the flag. Ace loads each command's file before the application boots,
 * so commands import modules inside `perform`.
 */
export default abstract class OperatorCommand extends BaseCommand {
  static options: CommandOptions = { startApp: true }

  @flags.boolean({ description: 'Print one JSON document, and nothing else, on standard output' })
  declare json?: boolean

  /** Off for commands that must see the database as it is. */
  protected migratesFirst = true

  protected abstract perform(): Promise<Outcome>

  async run(): Promise<void> {
    const { asRefusal, migrate } = await import('#shared')

    try {
      if (this.migratesFirst) await migrate()
      const { json, text, failed } = await this.perform()
      console.log(this.json ? JSON.stringify(json) : text)
      if (failed) this.exitCode = 1
    } catch (error) {
      const refusal = asRefusal(error)
      this.fail(
        refusal?.message ?? explainFailure(error),
        refusal?.code ?? 'FAILED',
        refusal?.details ?? []
      )
    }
  }

  /** Goes to standard error, so that it never mixes with the result. */
  protected progress(message: string): void {
    console.error(message)
  }

  protected get canPrompt(): boolean {
    return Boolean(process.stdin.isTTY) && !this.json
  }

  /** A flag's value. If it was not given, asks for it at a terminal, and is refused elsewhere. */
  protected async ask(flag: keyof this & string, question: string): Promise<string> {
    const given = this[flag] as string | undefined
    if (given) return given
    if (this.canPrompt)
      return this.prompt.ask(question, { validate: (answer) => answer.trim() !== '' })

    const { invalid } = await import('#shared')
    throw invalid(flag, 'This is required.')
  }

  /** As `ask`, for the argument that follows the command's name. */
  protected async askForArgument(given: string | undefined, question: string): Promise<string> {
    if (given) return given
    if (this.canPrompt) return this.prompt.ask(question, { validate: (answer) => answer !== '' })

    const { Refusal } = await import('#shared')
    throw new Refusal(422, 'VALIDATION_FAILED', `${question} Give it after the command’s name.`)
  }

  /** The centre that `--centre` names, for a command that declares that flag. */
  protected async askForCentre(this: OperatorCommand & { centre?: string }): Promise<Centre> {
    return this.findCentre(await this.ask('centre', 'Centre’s short name'))
  }

  /** The centre with this short name, or without one, every centre. */
  protected async findCentres(slug?: string): Promise<Centre[]> {
    if (slug) return [await this.findCentre(slug)]
    const core = await import('#core')
    return core.Centre.query().orderBy('slug')
  }

  protected async findCentre(slug: string): Promise<Centre> {
    const [core, { notFound }] = await Promise.all([import('#core'), import('#shared')])
    const centres = await core.Centre.query().orderBy('slug')
    const centre = centres.find((each) => each.slug === slug.toLowerCase())
    if (centre) return centre

    const known = centres.map((each) => each.slug).join(', ') || 'none yet'
    throw notFound(`There is no centre "${slug}". Centres: ${known}.`, 'centre')
  }

  /** Looks in the ambient centre. An e-mail address wins over an identical username. */
  protected async findUser(identifier: string): Promise<User> {
    const [core, { notFound }] = await Promise.all([import('#core'), import('#shared')])
    const having = (column: string): Promise<User | null> =>
      core.User.query().whereRaw(`lower(${column}) = lower(?)`, [identifier]).first()

    const user = (await having('email')) ?? (await having('username'))
    if (!user)
      throw notFound(`Nobody at this centre has the e-mail or username "${identifier}".`, 'user')
    return user
  }

  private fail(error: string, code: string, details: FieldProblem[]): void {
    this.exitCode = 1
    if (this.json) console.log(JSON.stringify({ error, code, details }))

    const lines = details.map(({ field, message }) => `--${string.dashCase(field)}: ${message}`)
    console.error(lines.join('\n') || error)
  }
}
