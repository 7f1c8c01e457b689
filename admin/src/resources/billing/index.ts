import { CalendarClock } from 'lucide-react'
import { holdsCentreWide } from '~admin/shell/access'
import type { Gate, Resource } from '~admin/shell/resource'

// A teacher who is also a parent reads their own child's fees in the portal.
const readsFees: Gate = (me) => holdsCentreWide(me, 'fees.read')

export default {
  menu: [
    {
      path: '/billing',
      label: 'Billing',
      icon: CalendarClock,
      group: 'Money',
      order: 5,
      needs: readsFees,
    },
  ],
  pages: [
    { path: '/billing', needs: readsFees, load: () => import('./billing_page') },
    { path: '/billing/plans/:id', needs: readsFees, load: () => import('./plans/plan_page') },
    { path: '/billing/runs/:id', needs: 'billing.run', load: () => import('./runs/run_page') },
  ],
  homeCards: [
    {
      order: 29,
      needs: 'billing.run',
      shownTo: ['FINANCE_ADMIN'],
      load: () => import('./runs/next_run'),
    },
  ],
  personTabs: [
    {
      order: 58,
      key: 'fees',
      label: 'Fees',
      needs: readsFees,
      fits: ({ role }) => role === 'STUDENT',
      load: () => import('./student_fees'),
    },
  ],
  cohortTabs: [
    {
      order: 70,
      key: 'fees',
      label: 'Fees',
      needs: readsFees,
      load: () => import('./plans/cohort_fees'),
    },
  ],
  audit: {
    records: {
      fee_plan: 'Fee plan',
      fee_assignment: 'Place on a fee plan',
      scholarship: 'Scholarship',
      billing_profile: 'Who pays',
      billing_run: 'Billing run',
      billing_schedule: 'Billing schedule',
    },
  },
} satisfies Resource
