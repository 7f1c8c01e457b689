import { route } from '#shared'

const InvitationsController = () => import('#app/auth/invitations/invitations_controller')

export function invitationRoutes(): void {
  route.post('users/:id/invitation', [InvitationsController, 'store'], 'users.invite')
  route.get('invitees', [InvitationsController, 'invitees'], 'users.invite')
  route.post('invitations', [InvitationsController, 'storeMany'], 'users.invite')
  route.post('invitations/preview', [InvitationsController, 'preview'], 'public')
  route.post('invitations/acceptance', [InvitationsController, 'accept'], 'public')
}
