import { ADMINS, type Resource } from '~admin/shell/resource'

export default {
  pages: [{ path: '/', load: () => import('./home') }],
  homeLeads: [{ order: 0, shownTo: ADMINS, load: () => import('./checklist') }],
} satisfies Resource
