import vine from '@vinejs/vine'
import type { ModuleDeclaration } from '#shared'
import Centre from './centres/centre.js'
import { centreRoutes } from './centres/routes.js'
import { familyRoutes } from './families/routes.js'
import { guardianshipRoutes } from './guardianships/routes.js'
import { permissions } from './permissions.js'
import { records } from './users/records.js'
import { userRoutes } from './users/routes.js'

export const coreModule: ModuleDeclaration = {
  name: 'core',
  permissions,
  records,
  routes() {
    centreRoutes()
    userRoutes()
    guardianshipRoutes()
    familyRoutes()
  },
  centres: (id) =>
    Centre.query()
      .if(id, (query) => query.where('id', id!))
      .exec(),
  globalTables: ['centres'],
  settings: {
    adminsHandlePayments: {
      default: false,
      schema: vine.boolean({ strict: true }),
      group: 'Money',
      label: 'Admins also handle payments',
      help: 'Gives centre admins, but not IT managers, the finance permissions.',
      needs: 'settings.assignPayments',
    },
  },
  constraints: {
    centres_slug_unique: {
      status: 409,
      code: 'SLUG_TAKEN',
      field: 'slug',
      message: 'Another centre has this short name.',
    },
    users_email_unique: {
      status: 409,
      code: 'EMAIL_TAKEN',
      field: 'email',
      message: 'Someone at this centre already has this e-mail address.',
    },
    users_username_unique: {
      status: 409,
      code: 'USERNAME_TAKEN',
      field: 'username',
      message: 'Someone at this centre already has this username.',
    },
    users_seat_cannot_sign_in: {
      status: 409,
      code: 'IS_SEAT',
      message: 'This super admin’s account belongs to another centre. Switch to it first.',
    },
    users_template_fits_role: {
      status: 422,
      code: 'VALIDATION_FAILED',
      field: 'roleTemplate',
      message: 'This template belongs to a different role.',
    },
  },
  recordNames: { users: `trim(first_name || ' ' || last_name)` },
  personalData: [
    {
      table: 'care_details',
      column: 'student_id',
      title: 'Care details',
      erasure: 'delete',
      // It may be the other guardian's.
      withheld: ['emergency_phone'],
    },
    {
      table: 'users',
      column: 'id',
      title: 'Profile',
      erasure: 'delete',
      withheld: ['password_hash'],
      labels: { account_consent: null },
    },
    { table: 'guardianships', column: 'student_id', title: 'Guardians', erasure: 'delete' },
    { table: 'guardianships', column: 'guardian_id', title: 'Children', erasure: 'delete' },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface CentreSettings {
    /** Gives centre admins the finance permissions, for centres where one person does it all. */
    adminsHandlePayments: boolean
  }
}
