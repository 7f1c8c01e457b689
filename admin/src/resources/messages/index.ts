import { Mail } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

export default {
  menu: [
    {
      path: '/messages',
      label: 'Messages',
      icon: Mail,
      group: 'Administration',
      order: 60,
      needs: 'messageDeliveries.manage',
    },
  ],
  pages: [
    { path: '/messages', needs: 'messageDeliveries.manage', load: () => import('./messages') },
    { path: '/messages/:name', needs: 'messageTemplates.manage', load: () => import('./editor') },
    { path: '/notifications', load: () => import('./inbox') },
    { path: '/notifications/settings', load: () => import('./settings') },
  ],
  homeCounts: [
    {
      order: 25,
      label: 'Messages that failed',
      route: 'GET /message-deliveries',
      filters: { status: 'FAILED' },
      page: '/messages',
      needs: 'messageDeliveries.manage',
      shownTo: ['IT_MANAGER'],
    },
  ],
  audit: {
    records: {
      notification_preference: 'Notification settings',
      push_subscription: 'Device for notifications',
    },
  },
} satisfies Resource
