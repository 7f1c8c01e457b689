import { flags } from '@adonisjs/core/ace'
import type { User } from '#core'
import OperatorCommand, { type Outcome } from './_operator_command.js'

/** A command about one account that exists. */
export default abstract class UserCommand extends OperatorCommand {
  @flags.string({ description: 'The centre’s short name' })
  declare centre?: string

  @flags.string({ description: 'The user’s e-mail address or username' })
  declare user?: string

  /** Runs in the account's centre. */
  protected abstract performFor(user: User): Promise<Outcome>

  protected async perform(): Promise<Outcome> {
    const { inCentre } = await import('#shared')
    const centre = await this.askForCentre()
    const identifier = await this.ask('user', 'E-mail address or username')

    return inCentre(centre, async () => this.performFor(await this.findUser(identifier)))
  }
}
