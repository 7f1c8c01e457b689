import { field, type ModuleDeclaration, route } from '#shared'
import { digestMessage, queueDigests } from '../digests/queue_digests.js'
import { reminderMessage, remindOfSessions } from '../reminders/remind_of_sessions.js'

const NotificationPreferencesController = () =>
  import('#app/notifications/preferences/notification_preferences_controller')
const UnsubscribeController = () => import('#app/notifications/preferences/unsubscribe_controller')
const PushSubscriptionsController = () =>
  import('#app/notifications/push/push_subscriptions_controller')

export const preferencesModule: ModuleDeclaration = {
  name: 'preferences',
  routes() {
    const preferences = 'me/notification-preferences'
    route.get(preferences, [NotificationPreferencesController, 'show'], 'signed-in')
    route.patch(preferences, [NotificationPreferencesController, 'update'], 'signed-in')
    route.post('me/push-subscriptions', [PushSubscriptionsController, 'store'], 'signed-in')
    route.delete('me/push-subscriptions/:id', [PushSubscriptionsController, 'destroy'], 'signed-in')

    route.get('unsubscribe', [UnsubscribeController, 'open'], 'public')
    route.post('unsubscribe', [UnsubscribeController, 'store'], 'public', { signed: 'address' })
    route.post('unsubscribe/preview', [UnsubscribeController, 'preview'], 'public')
  },
  settings: {
    sessionReminderHours: {
      default: 24,
      schema: field.count(0, 72),
      group: 'Reminders',
      label: 'Hours before a session that families are reminded',
      help: 'From 1 to 72, or 0 for no reminders.',
    },
    digestHour: {
      default: 18,
      schema: field.count(0, 23),
      group: 'Reminders',
      label: 'Hour at which the daily digest is sent',
      help: 'From 0 to 23, on the centre’s clock.',
    },
  },
  messages: { session_reminder: reminderMessage, digest: digestMessage },
  schedules: [
    { name: 'sessions.remind', cron: '*/5 * * * *', scope: 'each centre', run: remindOfSessions },
    { name: 'digests.queue', cron: '*/15 * * * *', scope: 'each centre', run: queueDigests },
  ],
  personalData: [
    {
      table: 'notification_preferences',
      column: 'user_id',
      title: 'Notification settings',
      labels: { choices: null, quiet_email: 'Quiet hours hold e-mail' },
      erasure: 'delete',
    },
    {
      table: 'push_subscriptions',
      column: 'user_id',
      title: 'Devices that get notifications',
      withheld: ['endpoint', 'public_key', 'auth_secret', 'login_version'],
      erasure: 'delete',
    },
    { table: 'session_reminders', column: 'student_id', title: null, erasure: 'delete' },
  ],
}

declare module '#app/shared/modules/declarations' {
  interface CentreSettings {
    sessionReminderHours: number
    digestHour: number
  }
}
