import { route } from '#shared'

const Plans = () => import('#app/finance/billing/plans/fee_plans_controller')
const FeeAssignments = () => import('#app/finance/billing/assignments/fee_assignments_controller')
const Scholarships = () => import('#app/finance/billing/scholarships/scholarships_controller')
const StudentFees = () => import('#app/finance/billing/payers/student_fees_controller')
const Runs = () => import('#app/finance/billing/runs/billing_runs_controller')
const Schedule = () => import('#app/finance/billing/schedule/billing_schedule_controller')
const Credits = () => import('#app/finance/billing/credits/fee_credits_controller')

export function billingRoutes(): void {
  route.get('fee-plans', [Plans, 'index'], 'fees.read')
  route.post('fee-plans', [Plans, 'store'], 'fees.manage')
  route.get('fee-plans/:id', [Plans, 'show'], 'fees.read')
  route.patch('fee-plans/:id', [Plans, 'update'], 'fees.manage')
  route.delete('fee-plans/:id', [Plans, 'destroy'], 'fees.manage')

  route.get('fee-assignments', [FeeAssignments, 'index'], 'fees.read')
  route.post('fee-assignments', [FeeAssignments, 'store'], 'fees.manage')
  route.patch('fee-assignments/:id', [FeeAssignments, 'update'], 'fees.manage')
  route.delete('fee-assignments/:id', [FeeAssignments, 'destroy'], 'fees.manage')
  route.get('fee-cohorts', [FeeAssignments, 'cohorts'], 'fees.manage')

  route.get('scholarships', [Scholarships, 'index'], 'fees.read')
  route.post('scholarships', [Scholarships, 'store'], 'fees.manage')
  route.patch('scholarships/:id', [Scholarships, 'update'], 'fees.manage')
  route.delete('scholarships/:id', [Scholarships, 'destroy'], 'fees.manage')

  route.get('users/:id/fees', [StudentFees, 'show'], 'fees.read')
  route.patch('users/:id/fees', [StudentFees, 'update'], 'fees.manage')

  route.get('billing-runs', [Runs, 'index'], 'billing.run')
  route.post('billing-runs', [Runs, 'store'], 'billing.run')
  route.get('billing-runs/:id', [Runs, 'show'], 'billing.run')
  route.get('billing-runs/:id/without-plan', [Runs, 'withoutPlan'], 'billing.run')
  route.post('billing-runs/:id/issue', [Runs, 'issue'], 'billing.run')
  route.delete('billing-runs/:id', [Runs, 'destroy'], 'billing.run')
  route.get('billing-run-items', [Runs, 'items'], 'billing.run')
  route.patch('billing-run-items/:id', [Runs, 'updateItem'], 'billing.run')

  route.get('billing-schedule', [Schedule, 'show'], 'billing.run')
  route.put('billing-schedule', [Schedule, 'update'], 'billing.run')

  route.get('fee-credits', [Credits, 'index'], 'billing.run')
  route.post('fee-credits/:id/decision', [Credits, 'decide'], 'billing.run')
}
