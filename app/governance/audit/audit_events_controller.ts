import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer, concealedIds, findReachable, type Page, type Query } from '#shared'
import AuditEvent from './audit_event.js'
import { auditEventList } from './audit_event_list.js'
import AuditEventTransformer, {
  type AuditEventData,
  withAuditDetails,
} from './audit_event_transformer.js'
import { withoutConcealedEvents } from './concealed_events.js'
import { namesIn } from './names_in.js'

/** `names` gives the name of each id that appears in `before` or `after`. */
export type AuditEventDetail = AuditEventData & { names: Record<string, string> }

export default class AuditEventsController {
  async index(ctx: HttpContext): Promise<Page<AuditEventData>> {
    // With nothing concealed, the total is counted from an index alone. The list still checks the
    // rows that it shows, in case something has become concealed meanwhile.
    const concealed = await concealedIds()
    return auditEventList.respond(ctx, concealed.length > 0 ? reachable() : AuditEvent.query())
  }

  async show({ params }: HttpContext): Promise<Answer<AuditEventDetail>> {
    const event = await findReachable(withAuditDetails(reachable()), params.id)
    return answer({ ...new AuditEventTransformer(event).toObject(), names: await namesIn(event) })
  }
}

function reachable(): Query<typeof AuditEvent> {
  return withoutConcealedEvents(AuditEvent.query())
}
