import { relative } from 'node:path'
import { sentence } from './operation_names.js'
import { ROOT } from './source.js'

/** Folders whose names would not tell a reader what their routes are about. */
const TAGS: Record<string, string> = {
  'academic/catch_ups': 'Catch-ups',
  'academic/feeds': 'Calendar feeds',
  'academic/make_ups': 'Make-ups',
  'academic/one_to_one': 'Sessions',
  'academic/profiles': 'Student profiles',
  'auth/cards': 'Accounts',
  'auth/emails': 'Accounts',
  'auth/live': 'Live updates',
  'auth/me': 'Accounts',
  'auth/tokens': 'API tokens',
  'core/guardianships': 'Families',
  'documents/versions': 'Documents',
  'finance/accounts': 'Ledger',
  'finance/papers': 'Finance PDFs and reminders',
  'gamification/profiles': 'XP',
  'gamification/settings': 'XP',
  'integrations/openapi': 'OpenAPI',
  'notifications/deliveries': 'Message deliveries',
  'notifications/inbox': 'Notifications',
  'notifications/preferences': 'Notifications',
  'notifications/push': 'Notifications',
  'notifications/templates': 'Message templates',
  'reporting/growth': 'Reports',
  'reporting/help_desk': 'Reports',
  'reporting/money': 'Finance reports',
  'reporting/teaching': 'Reports',
  'setup/first_run': 'Setup',
  'shared/rich_text': 'Files',
}

/** The feature's folder: the routes of `app/finance/invoices/` are "Invoices". */
export function tagOf(controllerFile: string): string {
  const folders = relative(ROOT, controllerFile).split('/').slice(1, -1).slice(0, 2)
  return TAGS[folders.join('/')] ?? sentence(folders.at(-1)!.replaceAll('_', ' '))
}
