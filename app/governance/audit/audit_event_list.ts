import { nameSql } from '#core'
import { column, filter, List, SOURCES } from '#shared'
import type AuditEvent from './audit_event.js'
import AuditEventTransformer, {
  type AuditEventData,
  withAuditDetails,
} from './audit_event_transformer.js'
import { withoutConcealedEvents } from './concealed_events.js'
import { EVENT_KINDS, KIND_SQL } from './event_kinds.js'

export const auditEventList = new List<typeof AuditEvent, AuditEventData>({
  name: 'audit-log',
  transformer: AuditEventTransformer,
  details: (query) => withAuditDetails(withoutConcealedEvents(query)),
  filters: {
    entityId: filter.id('entity_id'),
    entityType: filter.text('entity_type'),
    kind: filter.oneOf(EVENT_KINDS, (query, kind) => query.whereRaw(`${KIND_SQL} = ?`, [kind])),
    action: filter.text('action'),
    actorId: filter.id('actor_id'),
    subjectId: filter.id('subject_id'),
    source: filter.oneOf(SOURCES, 'source'),
    correlationId: filter.text('correlation_id'),
    ...filter.dayRange('created_at'),
  },
  search: [
    `translate(action, '._', '  ')`,
    `replace(action, '_', '-')`,
    'label',
    'ip',
    nameSql('audit_events.subject_id'),
    nameSql('audit_events.actor_id'),
  ],
  columns: [
    column.instant('When', (event) => event.createdAt),
    column.text('Who', (event) => event.actor?.name),
    column.text('Action', (event) => event.action),
    column.text('Record', (event) => event.label),
    column.text('About', (event) => event.subject?.name),
    column.choice('From', (event) => event.source),
    column.text('Address', (event) => event.ip),
    column.text('Before', (event) => event.before && JSON.stringify(event.before)),
    column.text('After', (event) => event.after && JSON.stringify(event.after)),
  ],
})
