import { route } from '#shared'

const ReceptionController = () => import('#app/academic/reception/reception_controller')
const StudentCardsController = () => import('#app/academic/reception/student_cards_controller')
const VisitsController = () => import('#app/academic/reception/visits_controller')

export function receptionRoutes(): void {
  route.post('card-scans', [ReceptionController, 'scan'], 'visits.record')
  route.post('visits/check-in', [ReceptionController, 'checkIn'], 'visits.record')
  route.post('visits/check-out', [ReceptionController, 'checkOut'], 'visits.record')

  route.get('visits', [VisitsController, 'index'], 'visits.read')
  route.post('visits/:id/closure', [VisitsController, 'close'], 'visits.record')
  route.get('roll-call', [VisitsController, 'rollCall'], 'visits.record')

  route.get('student-cards', [StudentCardsController, 'print'], 'studentCards.manage')
  route.get('users/:id/code', [StudentCardsController, 'show'], 'studentCards.manage')
  route.post('users/:id/code', [StudentCardsController, 'store'], 'studentCards.manage')
  route.delete('users/:id/code', [StudentCardsController, 'destroy'], 'studentCards.manage')
}
