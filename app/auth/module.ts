import vine from '@vinejs/vine'
import type { ModuleDeclaration } from '#shared'
import { centreEntryRoutes } from './centres/routes.js'
import { cardRoutes } from './cards/routes.js'
import { emailRoutes } from './emails/routes.js'
import { invitationRoutes } from './invitations/routes.js'
import { forgetExpiredLinks } from './links/links.js'
import { liveRoutes } from './live/routes.js'
import { forgetExpiredLogins } from './logins/login_provider.js'
import { loginRoutes } from './logins/routes.js'
import { meRoutes } from './me/routes.js'
import { messages } from './messages.js'
import { passwordRoutes } from './passwords/routes.js'
import { permissions } from './permissions.js'
import { roleRoutes } from './roles/routes.js'
import { secondFactorRoutes } from './second_factors/routes.js'
import { tokenRoutes } from './tokens/routes.js'

export const authModule: ModuleDeclaration = {
  name: 'auth',
  permissions,
  routes() {
    centreEntryRoutes()
    roleRoutes()
    loginRoutes()
    meRoutes()
    invitationRoutes()
    passwordRoutes()
    emailRoutes()
    cardRoutes()
    secondFactorRoutes()
    tokenRoutes()
    liveRoutes()
  },
  messages,
  settings: {
    staffNeedSecondFactor: {
      default: false,
      schema: vine.boolean({ strict: true }),
      group: 'Signing in',
      label: 'Staff need a second factor',
      help: 'Staff without one, including you, must set one up before they can carry on.',
    },
  },
  schedules: [
    { name: 'logins.sweep', cron: '30 2 * * *', scope: 'installation', run: forgetExpiredLogins },
    { name: 'links.sweep', cron: '35 2 * * *', scope: 'installation', run: forgetExpiredLinks },
  ],
  personalData: [
    { table: 'logins', column: 'user_id', title: 'Signed-in devices', erasure: 'delete' },
    {
      table: 'api_tokens',
      column: 'user_id',
      title: 'API tokens',
      erasure: 'delete',
      withheld: ['hash'],
    },
    {
      table: 'account_links',
      column: 'user_id',
      title: 'Sign-in links',
      erasure: 'delete',
      withheld: ['hash'],
    },
    {
      table: 'second_factors',
      column: 'user_id',
      title: 'Second factor',
      erasure: 'delete',
      withheld: ['encrypted_secret', 'recovery_hashes'],
    },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface CentreSettings {
    /** Staff with no second factor can do nothing in a browser but set one up. */
    staffNeedSecondFactor: boolean
  }
}
