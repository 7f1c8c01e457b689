import { field, type Grant, type ModuleDeclaration } from '#shared'
import { waiverApproval } from '../fee_waivers/request_waiver.js'
import { BILLERS } from '../permissions.js'
import { refundApproval } from '../refunds/request_refund.js'
import { listeners, messages } from './notices.js'
import { personalData } from './personal_data.js'
import { paymentRoutes } from './routes.js'

const permissions = {
  'payments.read': { label: 'See payments', centre: BILLERS, children: ['PARENT'] },
  'payments.record': { label: 'Record payments', centre: ['FINANCE_ADMIN'] },
  'payments.refund': { label: 'Refund payments', centre: ['FINANCE_ADMIN'] },
  'payments.reverse': { label: 'Reverse payments and refunds', centre: ['FINANCE_ADMIN'] },
  'invoices.credit': { label: 'Issue credit notes', centre: BILLERS },
  'invoices.requestWaiver': {
    label: 'Ask for a fee to be waived',
    centre: ['CENTER_ADMIN', 'CENTER_SUPERVISOR'],
    children: ['PARENT'],
  },
} satisfies Record<string, Grant>

export const paymentsModule: ModuleDeclaration = {
  name: 'payments',
  partOf: 'finance',
  moneyTables: ['payments'],
  permissions,
  routes: paymentRoutes,
  listeners,
  messages,
  settings: {
    refundApprovalThreshold: {
      default: 50,
      schema: field.count(0, 1_000_000_000),
      group: 'Money',
      label: 'Refunds above this amount need approval',
      help: 'A whole amount in the centre’s currency. The refunds of one payment count together.',
    },
  },
  approvalKinds: { REFUND: refundApproval, FEE_WAIVER: waiverApproval },
  constraints: {
    fee_waivers_one_waiting: {
      status: 409,
      code: 'WAIVER_WAITING',
      message: 'A request about this invoice is already waiting for a decision.',
    },
  },
  recordNames: { credit_notes: `'Number ' || number` },
  studentActivity: ['select student_id, created_at from payments where centre_id = :centreId'],
  personalData,
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
  interface CentreSettings {
    /** In major units, so that one default suits currencies of any number of decimals. */
    refundApprovalThreshold: number
  }
}
