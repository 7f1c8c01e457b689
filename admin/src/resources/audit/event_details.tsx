import './audit.css'
import type { ReactElement } from 'react'
import type { AuditEventData, AuditEventDetail } from '#governance'
import { Dialog } from '~admin/kit/dialog'
import { Facts } from '~admin/kit/facts'
import type { DialogProps } from '~admin/kit/form/form_dialog'
import { Loaded } from '~admin/kit/loaded'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { actionText, actorText, fieldText, SOURCE_LABELS, valueText } from './wording'

export function EventDetails({
  event,
  onClose,
}: DialogProps & { event: AuditEventData }): ReactElement {
  const formats = useFormats()
  const query = useApi('GET /audit-events/:id', { params: { id: event.id } })

  return (
    <Dialog title={actionText(event)} width={620} footer={null} onCancel={onClose}>
      <div className="stack">
        <Facts
          of={[
            ['About', event.subject?.name],
            ['Record', event.label],
            ['Done by', actorText(event)],
            ['When', formats.dateTime(event.createdAt)],
            [
              'From',
              event.source !== 'JOB' &&
                [SOURCE_LABELS[event.source], event.ip].filter(Boolean).join(' at '),
            ],
          ]}
        />
        <Loaded query={query}>{(detail) => <Changes event={detail} />}</Loaded>
      </div>
    </Dialog>
  )
}

function Changes({
  event: { before, after, entityType, names },
}: {
  event: AuditEventDetail
}): ReactElement | null {
  const reading = { entityType, names, formats: useFormats() }
  const rows = Object.keys({ ...before, ...after })
    .map((field) => ({
      field,
      was: valueText(field, before?.[field], reading),
      now: valueText(field, after?.[field], reading),
    }))
    .filter(({ was, now }) => was ?? now)
  if (rows.length === 0) return null

  return (
    <table className="changes">
      <thead>
        <tr>
          <th scope="col">Field</th>
          {before && <th scope="col">Before</th>}
          {after && <th scope="col">{before ? 'After' : 'Value'}</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ field, was, now }) => (
          <tr key={field}>
            <th scope="row">{fieldText(field)}</th>
            {before && <td>{was}</td>}
            {after && <td>{now}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  )
}
