import { flags } from '@adonisjs/core/ace'
import vine from '@vinejs/vine'
import type { Centre, User } from '#core'
import OperatorCommand, { type Outcome } from './_operator_command.js'

export default class TokenCreate extends OperatorCommand {
  static commandName = 'token:create'
  static description = 'Create an API token that acts as a user'

  @flags.string({ description: 'The centre’s short name' })
  declare centre?: string

  @flags.string({ description: 'The user’s e-mail address or username' })
  declare user?: string

  @flags.string({ description: 'What the token is for', default: 'Command line' })
  declare name: string

  @flags.number({ description: 'Days until it expires', default: 365 })
  declare days: number

  protected async perform(): Promise<Outcome> {
    const { createToken } = await import('#auth')
    const { field, inCentre } = await import('#shared')

    const validator = vine.create({ name: field.line(100), days: field.count(1, 3650) })
    const { name, days } = await validator.validate({ name: this.name, days: this.days })
    const centre = await this.askForCentre()

    return inCentre(centre, async () => {
      const user = await this.findHolder(
        centre,
        await this.ask('user', 'E-mail address or username')
      )
      const { token, record } = await createToken(user, name, days)
      return { json: { token, expiresAt: record.expiresAt }, text: token }
    })
  }

  /** Someone at this centre, or else a super admin from another, in their seat here. */
  private async findHolder(centre: Centre, identifier: string): Promise<User> {
    const { seatIn, superAdminsCalled } = await import('#core')
    const { Refusal } = await import('#shared')

    return this.findUser(identifier).catch(async (error: unknown) => {
      const found = error instanceof Refusal ? await superAdminsCalled(identifier) : []
      if (found.length !== 1) throw error
      return seatIn(centre, found[0]!)
    })
  }
}
