import { inCentre, notSignedIn, systemSql, transaction } from '#shared'
import User, { currentUser } from '../users/user.js'
import type Centre from './centre.js'

/**
 * The account that a super admin acts through in a centre: their own in their home centre, and a
 * seat in any other. Triggers keep a seat's name and standing in step with the home account.
 */
export function seatIn(centre: Centre, superAdmin: User): Promise<User> {
  const homeId = superAdmin.seatOfId ?? superAdmin.id

  return transaction(async () => {
    // Locked, so that a seat made while the account is being revoked cannot miss it.
    const [home] = await systemSql<{ first_name: string; last_name: string }>(
      `select first_name, last_name from users
       where id = :homeId and login_version = :loginVersion and role = 'SUPER_ADMIN'
         and not blocked and archived_at is null
       for no key update`,
      { homeId, loginVersion: superAdmin.loginVersion }
    )
    if (!home) throw notSignedIn()

    return inCentre(centre, async () => {
      const known = await User.query().where('id', homeId).orWhere('seatOfId', homeId).first()
      if (known) return known

      const seat = new User().merge({
        role: 'SUPER_ADMIN',
        firstName: home.first_name,
        lastName: home.last_name,
        loginVersion: superAdmin.loginVersion,
        seatOfId: homeId,
      })
      return seat.saveAs('seated')
    })
  })
}

/** Does `work` in any centre as the signed-in super admin, so that its audit log names them. */
export function seatedIn<T>(centre: Centre, work: () => Promise<T>): Promise<T> {
  return transaction(async () => inCentre(centre, work, await seatIn(centre, currentUser())))
}

/** The super admins, of any home centre, who sign in with this e-mail or username. */
export async function superAdminsCalled(identifier: string): Promise<User[]> {
  const rows = await systemSql<Record<string, unknown>>(
    `select * from users where role = 'SUPER_ADMIN' and not blocked and archived_at is null
       and (lower(email) = lower(:identifier) or lower(username) = lower(:identifier))`,
    { identifier }
  )
  return rows.map((row) => User.$createFromAdapterResult(row)!)
}
