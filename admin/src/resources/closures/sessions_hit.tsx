import { Checkbox } from 'antd'
import { type ReactElement, useState } from 'react'
import type { ClosureData } from '#academic'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { Loaded } from '~admin/kit/loaded'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import '../schedules/schedules.css'

/** Cancels only the sessions that it has shown, and that are left ticked. */
export function SessionsHit({
  closure,
  onClose,
}: DialogProps & { closure: ClosureData }): ReactElement {
  const formats = useFormats()
  const query = useApi('GET /sessions', { query: { closureId: closure.id, perPage: 200 } })
  const [kept, setKept] = useState<string[]>([])
  const shown = query.data?.data ?? []
  const total = query.data?.meta.total ?? 0
  const sessionIds = shown.map(({ id }) => id).filter((id) => !kept.includes(id))

  return (
    <FormDialog
      title={`Cancel the sessions during ${closure.name}?`}
      submitLabel={`Cancel ${counted(sessionIds.length, 'session')}`}
      doneMessage={`${counted(sessionIds.length, 'session')} cancelled`}
      danger
      send={() => api('POST /closures/:id/cancellation', { params: closure, body: { sessionIds } })}
      onClose={onClose}
    >
      <p className="form-problem">
        Untick any that will go ahead. Each family gets one message. A cancelled session can be
        restored from its page.
        {total > shown.length &&
          ` These are the first ${shown.length} of ${total}: come back for the rest.`}
      </p>
      <Loaded query={query}>
        {(sessions) => (
          <ul className="items schedule-dates">
            {sessions.map(({ id, cohort, startsAt, teacher }) => (
              <li key={id}>
                <Checkbox
                  checked={!kept.includes(id)}
                  onChange={({ target }) =>
                    setKept(target.checked ? kept.filter((each) => each !== id) : [...kept, id])
                  }
                >
                  {cohort.name}, {formats.dateTime(startsAt)}{' '}
                  <span className="muted">{teacher?.name}</span>
                </Checkbox>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </FormDialog>
  )
}
