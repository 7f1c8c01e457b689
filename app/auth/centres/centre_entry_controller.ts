import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import {
  Centre,
  type CentreData,
  CentreTransformer,
  createCentre,
  createUser,
  currentUser,
  newCentreSchema,
  seatedIn,
  seatIn,
} from '#core'
import { type Answer, answer, field, findReachable, transaction } from '#shared'
import { type InvitationData, invite } from '../invitations/invite.js'
import { type SignedIn, signIn, signOut } from '../logins/sign_in.js'
import { requireBrowser } from '../requests/uses_token.js'

export type OpenedCentre = CentreData & { admin: { id: string }; invitation: InvitationData }

const openCentreValidator = vine.create({
  ...newCentreSchema.getProperties(),
  adminFirstName: field.line(100),
  adminLastName: field.line(100).optional(),
  adminEmail: field.email(),
})

/** The super admin's work on centres that needs an invitation or a login. */
export default class CentreEntryController {
  async store({ request, response }: HttpContext): Promise<Answer<OpenedCentre>> {
    const { adminFirstName, adminLastName, adminEmail, ...details } =
      await request.validateUsing(openCentreValidator)

    const opened = await transaction(async () => {
      const centre = await createCentre(details)

      return seatedIn(centre, async () => {
        const admin = await createUser({
          role: 'CENTER_ADMIN',
          firstName: adminFirstName,
          lastName: adminLastName,
          email: adminEmail,
        })
        const data = new CentreTransformer(centre).toObject()
        return { ...data, admin: { id: admin.id }, invitation: await invite(admin) }
      })
    })
    response.status(201)
    return answer(opened)
  }

  async switch(ctx: HttpContext): Promise<Answer<SignedIn>> {
    const centre = await findReachable(Centre.query(), ctx.params.id)
    requireBrowser(ctx)

    const user = await seatIn(centre, currentUser())
    await signOut(ctx)
    return answer(await signIn(ctx, { user, centre }))
  }
}
