import { randomUUID } from 'node:crypto'
import { ApiClient } from '../../support/api_client.js'
import { loginOf } from './signing_in.js'

export const PASSWORD = 'three little words'

/** Sets the invited account's password, and answers a client that is signed in to it. */
async function accept(url, invitation) {
  const api = new ApiClient(undefined, url)
  const token = invitation.split('#token=')[1]
  await api.post('/invitations/acceptance', { token, password: PASSWORD })
  return api
}

/** Answers the link that invites its admin. */
async function openCentre(site, name) {
  const slug = `own-${randomUUID().slice(0, 8)}`
  const adminEmail = `admin@${slug}.example`
  const centre = { name, slug, timezone: 'Asia/Tokyo', currency: 'GBP', locale: 'en-GB' }

  // A command takes seconds to boot, so it is used only where there is no super admin to ask.
  if (!site.logins) {
    const flags = Object.entries(centre).flatMap(([flag, value]) => [`--${flag}`, value])
    const made = await site.installation.json(
      'centre:create',
      ...flags,
      '--admin-email',
      adminEmail
    )
    return made.admin.invitationUrl
  }

  const owner = new ApiClient(undefined, site.url)
  const { identifier, password } = loginOf(site, 'SUPER_ADMIN')
  await owner.post('/login', { identifier, password })
  const made = await owner.post('/centres', {
    ...centre,
    adminFirstName: 'Centre admin',
    adminEmail,
  })
  return made.invitation.url
}

/** A centre beside the demo, for a test that changes things. */
export async function ownCentre(site, { name = 'Harbour Tutors' } = {}) {
  const admin = await accept(site.url, await openCentre(site, name))

  function add(role, firstName, details = {}) {
    return admin.post('/users', {
      role,
      firstName,
      email: `${randomUUID()}@own.example`,
      // Old enough to sign in without a guardian's consent.
      ...(role === 'STUDENT' && { dateOfBirth: '2009-05-01' }),
      ...details,
    })
  }

  async function invitationFor(user) {
    return (await admin.post(`/users/${user.id}/invitation`)).url
  }

  /** Someone who can sign in. The answer also serves as their login. */
  async function addWithLogin(role, firstName, details = {}) {
    const user = await add(role, firstName, details)
    const api = await accept(site.url, await invitationFor(user))
    return { ...user, api, identifier: user.email, password: PASSWORD }
  }

  return { admin, add, addWithLogin, invitationFor }
}
