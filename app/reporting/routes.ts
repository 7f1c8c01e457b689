import { route } from '#shared'

const ComparisonController = () => import('#app/reporting/centres/comparison_controller')
const ComplianceController = () => import('#app/reporting/help_desk/compliance_controller')
const GrowthReports = () => import('#app/reporting/growth/growth_reports_controller')
const SetupStepsController = () => import('#app/reporting/growth/setup_steps_controller')
const TeachingReports = () => import('#app/reporting/teaching/teaching_reports_controller')

/** Each report needs the permission that its rows do, so it is closed wherever their module is off. */
export function reportRoutes(): void {
  route.get('reports/centres', [ComparisonController, 'show'], 'centres.compare')
  route.get('setup-steps', [SetupStepsController, 'show'], 'cohorts.manage')

  route.get('reports/attendance', [TeachingReports, 'attendance'], 'attendance.read')
  route.get('reports/attendance/rows', [TeachingReports, 'attendanceRows'], 'attendance.read')
  route.get('reports/homework', [TeachingReports, 'homework'], 'homework.read')
  route.get('reports/homework/rows', [TeachingReports, 'homeworkRows'], 'homework.read')
  route.get('reports/courses', [TeachingReports, 'courses'], 'progress.read')
  route.get('reports/courses/rows', [TeachingReports, 'coursesRows'], 'progress.read')
  route.get('reports/catch-ups', [TeachingReports, 'catchUps'], 'catchUps.read')
  route.get('reports/catch-ups/rows', [TeachingReports, 'catchUpsRows'], 'catchUps.read')
  route.get('reports/teachers', [TeachingReports, 'teachers'], 'availability.manage')
  route.get('reports/teachers/rows', [TeachingReports, 'teachersRows'], 'availability.manage')
  route.get('reports/enrolment', [GrowthReports, 'enrolment'], 'memberships.read')
  route.get('reports/enrolment/rows', [GrowthReports, 'enrolmentRows'], 'memberships.read')
  route.get('reports/seats', [GrowthReports, 'seats'], 'cohorts.manage')
  route.get('reports/seats/rows', [GrowthReports, 'seatsRows'], 'cohorts.manage')
  route.get('reports/enquiries', [GrowthReports, 'enquiries'], 'enquiries.read')
  route.get('reports/enquiries/rows', [GrowthReports, 'enquiriesRows'], 'enquiries.read')
  route.get('reports/ticket-compliance', [ComplianceController, 'compliance'], 'tickets.manage')
  route.get(
    'reports/ticket-compliance/rows',
    [ComplianceController, 'complianceRows'],
    'tickets.manage'
  )
}
