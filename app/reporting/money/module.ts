import { type Grant, type ModuleDeclaration, route } from '#shared'
import { xeroCodesSetting } from './xero/xero_codes.js'

const MoneyReports = () => import('#app/reporting/money/money_reports_controller')
const XeroExport = () => import('#app/reporting/money/xero/xero_controller')

const permissions = {
  'books.report': {
    label: 'See and export reports on debt, income and tax',
    centre: ['CENTER_ADMIN', 'FINANCE_ADMIN'],
  },
} satisfies Record<string, Grant>

export const moneyReportsModule: ModuleDeclaration = {
  name: 'moneyReports',
  partOf: 'finance',
  permissions,
  settings: { xeroCodes: xeroCodesSetting },
  routes() {
    route.get('reports/aged-debt', [MoneyReports, 'agedDebt'], 'books.report')
    route.get('reports/debtors', [MoneyReports, 'debtors'], 'books.report')
    route.get('reports/income', [MoneyReports, 'income'], 'books.report')
    route.get('reports/income/rows', [MoneyReports, 'incomeRows'], 'books.report')
    route.get('reports/tax', [MoneyReports, 'tax'], 'books.report')
    route.get('reports/tax/rows', [MoneyReports, 'taxRows'], 'books.report')
    route.get('reports/movements', [MoneyReports, 'movements'], 'books.report')
    route.get('reports/ledger', [MoneyReports, 'entries'], 'books.report')
    route.get('reports/xero', [XeroExport, 'show'], 'books.report')
    route.put('xero-codes', [XeroExport, 'saveCodes'], 'books.report')
  },
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
}
