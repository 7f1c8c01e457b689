import { ReceiptText } from 'lucide-react'
import { ADMINS, type Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/invoices',
      label: 'Invoices',
      icon: ReceiptText,
      group: 'Money',
      order: 10,
      needs: 'invoices.read',
    },
  ],
  pages: [
    { path: '/invoices', needs: 'invoices.read', load: () => import('./list') },
    { path: '/invoices/:id', needs: 'invoices.read', load: () => import('./show') },
  ],
  homeCounts: [
    {
      order: 30,
      label: 'Overdue invoices',
      route: 'GET /invoices',
      filters: { status: 'OVERDUE' },
      page: '/invoices',
      live: 'invoices.read',
      needs: 'invoices.read',
      shownTo: [...ADMINS, 'FINANCE_ADMIN'],
    },
    {
      order: 31,
      label: 'Drafts to issue',
      route: 'GET /invoices',
      filters: { status: 'DRAFT' },
      page: '/invoices',
      live: 'invoices.read',
      needs: 'invoices.issue',
      shownTo: ['FINANCE_ADMIN'],
    },
  ],
  homeCards: [
    {
      order: 30,
      needs: 'invoices.issue',
      shownTo: ['FINANCE_ADMIN'],
      load: () => import('./overdue'),
    },
  ],
  personTabs: [
    {
      order: 60,
      key: 'invoices',
      label: 'Invoices',
      needs: 'invoices.read',
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./student_invoices'),
    },
  ],
} satisfies Resource
