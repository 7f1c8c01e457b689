import type { Grant, ModuleDeclaration } from '#shared'
import { reportRoutes } from './routes.js'

const permissions = {
  'centres.compare': { label: 'Compare all centres side by side' },
} satisfies Record<string, Grant>

export const reportingModule: ModuleDeclaration = {
  name: 'reporting',
  permissions,
  routes: reportRoutes,
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
}
