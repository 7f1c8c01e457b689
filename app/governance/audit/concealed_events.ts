import { type Query, withoutConcealed } from '#shared'
import type AuditEvent from './audit_event.js'

/** A notification's event names the record that the notification is about. */
export function withoutConcealedEvents(query: Query<typeof AuditEvent>): Query<typeof AuditEvent> {
  return withoutConcealed(query, 'entity_id', `after ->> 'entityId'`)
}
