import { ChartColumn } from 'lucide-react'
import { holds } from '~admin/shell/access'
import { ADMINS, type Gate, type Resource } from '~admin/shell/resource'
import { LISTINGS, VIEWS } from './catalogue'

const readsAny: Gate = (me) => Object.values(LISTINGS).some(({ needs }) => holds(me, needs))
const needs = 'books.report'

export default {
  menu: [{ path: '/reports', label: 'Reports', icon: ChartColumn, order: 10, needs: readsAny }],
  pages: [
    { path: '/reports', needs: readsAny, load: () => import('./reports_page') },
    ...Object.entries(VIEWS).flatMap(([name, view]) => [
      { path: `/reports/${name}`, needs: view.needs, load: () => import('./report_page') },
      { path: `/reports/${name}/rows`, needs: view.needs, load: () => import('./rows_page') },
    ]),
    { path: '/reports/aged-debt', needs, load: () => import('./money/aged_debt') },
    { path: '/reports/ledger', needs, load: () => import('./money/movements') },
    { path: '/reports/ledger/rows', needs, load: () => import('./money/ledger') },
    { path: '/reports/xero', needs, load: () => import('./money/xero') },
  ],
  homeCards: [{ order: 50, shownTo: ADMINS, load: () => import('./trends') }],
} satisfies Resource
