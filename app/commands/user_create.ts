import { flags } from '@adonisjs/core/ace'
import vine from '@vinejs/vine'
import OperatorCommand, { type Outcome } from './_operator_command.js'

export default class UserCreate extends OperatorCommand {
  static commandName = 'user:create'
  static description = 'Create an account of any role, a super admin included'

  @flags.string({ description: 'The centre’s short name' })
  declare centre?: string

  @flags.string({ description: 'Such as SUPER_ADMIN, CENTER_ADMIN or TEACHER' })
  declare role?: string

  @flags.string({ description: 'IT_MANAGER, RECEPTIONIST or ASSESSOR' })
  declare roleTemplate?: string

  @flags.string({ description: 'Their first name, or only name' })
  declare firstName?: string

  @flags.string({ description: 'Their last name' })
  declare lastName?: string

  @flags.string({ description: 'Their e-mail address' })
  declare email?: string

  @flags.string({ description: 'Made from the name for a student, or anyone with no e-mail' })
  declare username?: string

  @flags.string({ description: 'Written YYYY-MM-DD' })
  declare dateOfBirth?: string

  @flags.string({ description: 'Left out, they get a link at which to choose one' })
  declare password?: string

  protected async perform(): Promise<Outcome> {
    const { hashPassword, invite, passwordField, setPassword } = await import('#auth')
    const { createUser, createUserValidator } = await import('#core')
    const { inCentre, transaction } = await import('#shared')
    const centre = await this.askForCentre()

    return inCentre(centre, async () => {
      const details = await createUserValidator.validate({
        role: (await this.ask('role', 'Role, such as CENTER_ADMIN')).toUpperCase(),
        roleTemplate: this.roleTemplate?.toUpperCase(),
        firstName: await this.ask('firstName', 'First name'),
        lastName: this.lastName,
        email: this.email,
        username: this.username,
        dateOfBirth: this.dateOfBirth,
      })
      const { password } = await vine
        .create({ password: passwordField().optional() })
        .validate({ password: this.password })
      const passwordHash = password && (await hashPassword(password))

      return transaction(async () => {
        const user = await createUser(details)
        if (passwordHash) await setPassword(user, passwordHash)
        const invitationUrl = passwordHash ? undefined : (await invite(user)).url

        const { id, role, identifier } = user
        const next = invitationUrl ? `chooses a password at ${invitationUrl}` : 'has that password.'
        return {
          json: { id, role, identifier, invitationUrl },
          text: `Created ${user.name} at ${centre.name}. ${identifier} ${next}`,
        }
      })
    })
  }
}
