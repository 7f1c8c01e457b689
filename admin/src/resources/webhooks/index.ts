import { Webhook } from 'lucide-react'
import type { Resource } from '~admin/shell/resource'

const needs = 'webhooks.manage'

export default {
  menu: [
    {
      path: '/webhooks',
      label: 'Webhooks',
      icon: Webhook,
      group: 'Administration',
      order: 80,
      needs,
    },
  ],
  pages: [
    { path: '/webhooks', needs, load: () => import('./list') },
    { path: '/webhooks/:id', needs, load: () => import('./show') },
  ],
  audit: {
    records: { webhook: 'Webhook' },
    actions: {
      'webhook.enabled': 'Webhook turned on',
      'webhook.disabled': 'Webhook turned off',
      'webhook.secret_rotated': 'Webhook given a new secret',
      'webhook.replayed': 'Webhook’s events sent again',
    },
  },
} satisfies Resource
