import { route } from '#shared'

const AvailabilityController = () => import('#app/academic/availability/availability_controller')
const LeavesController = () => import('#app/academic/availability/leaves_controller')

export function availabilityRoutes(): void {
  const access = 'availability.manage'
  route.get('users/:teacherId/availability', [AvailabilityController, 'show'], access)
  route.put('users/:teacherId/availability', [AvailabilityController, 'update'], access)

  route.get('leave-periods', [LeavesController, 'index'], access)
  route.post('leave-periods', [LeavesController, 'store'], access)
  route.get('leave-periods/:id', [LeavesController, 'show'], access)
  route.patch('leave-periods/:id', [LeavesController, 'update'], access)
  route.delete('leave-periods/:id', [LeavesController, 'destroy'], access)
}
