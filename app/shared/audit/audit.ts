import { v7 as uuid } from 'uuid'
import { outdateOnCommit } from '../cache/stamps.js'
import { currentContext } from '../context/context.js'
import { currentUnit, transaction } from '../database/transaction.js'
import { currentCentre } from '../tenancy/current_centre.js'
import { withoutSecrets } from './secrets.js'

export type AuditDescription = {
  /** The kind of record, in snake case: `invoice`, `catch_up`. */
  entity: string
  /** What people call this record. Never a person's name: that comes from `subjectId`. */
  label?: string | null
  /** The person whose data this is. Erasure finds their audit events by it. */
  subjectId?: string | null
}

export type AuditEntry = AuditDescription & {
  verb: string
  entityId?: string
  before?: object
  after?: object
}

/** Adds an audit event to the open transaction. Saving a tenant model does this by itself. */
export function audit(entry: AuditEntry): void {
  const unit = currentUnit()
  const { actor, source, ip, correlationId } = currentContext()!

  outdateOnCommit(`record:${entry.entity}`)
  unit.append('audit_events', {
    id: uuid(),
    centre_id: currentCentre().id,
    action: `${entry.entity}.${entry.verb}`,
    entity_type: entry.entity,
    entity_id: entry.entityId ?? null,
    label: entry.label ?? null,
    subject_id: entry.subjectId ?? null,
    actor_id: actor?.id ?? null,
    source,
    ip: ip ?? null,
    correlation_id: correlationId,
    before: withoutSecrets(entry.before),
    after: withoutSecrets(entry.after),
  })
}

/** Audits something that changes nothing, such as an export. */
export function auditNow(entry: AuditEntry): Promise<void> {
  return transaction(async () => audit(entry))
}
