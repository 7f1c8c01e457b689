import { Banknote } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/payments',
      label: 'Payments',
      icon: Banknote,
      group: 'Money',
      order: 20,
      needs: 'payments.read',
    },
  ],
  pages: [
    { path: '/payments', needs: 'payments.read', load: () => import('./list') },
    { path: '/payments/:id', needs: 'payments.read', load: () => import('./show') },
    { path: '/credit-notes/:id', needs: 'invoices.read', load: () => import('./credit_note') },
  ],
  homeCounts: [
    {
      order: 35,
      label: 'Refunds waiting',
      route: 'GET /refunds',
      filters: { status: 'PENDING' },
      page: '/payments?tab=refunds',
      live: 'payments.read',
      needs: 'payments.refund',
      shownTo: ['FINANCE_ADMIN'],
    },
  ],
  personTabs: [
    {
      order: 62,
      key: 'balance',
      label: 'Payments',
      needs: 'payments.read',
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./student_account'),
    },
  ],
  invoiceActions: [
    { order: 20, fits: ({ can }) => can.credit, load: () => import('./credit_note_form') },
    {
      order: 21,
      fits: ({ can }) => can.requestWaiver && !can.credit,
      load: () => import('./waiver_form'),
    },
  ],
  invoicePanels: [
    {
      order: 10,
      fits: ({ can, studentId }) => can.recordPayment && studentId !== null,
      load: () => import('./usable_credit'),
    },
    {
      order: 20,
      fits: ({ status }) => status !== 'DRAFT',
      load: () => import('./invoice_credits'),
    },
  ],
  audit: {
    records: { refund: 'Refund', credit_note: 'Credit note', fee_waiver: 'Fee waiver' },
    moneyFields: ['credited', 'refunded', 'refunding'],
  },
} satisfies Resource
