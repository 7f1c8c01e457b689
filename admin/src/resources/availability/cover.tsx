import { Button } from 'antd'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { LeaveData, SessionData } from '#academic'
import { Dialog } from '~admin/kit/dialog'
import type { DialogProps } from '~admin/kit/form/form_dialog'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { useHolds } from '~admin/shell/access'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { FindSubstitute } from './substitute'

/** `total` counts those beyond the page too. */
export function CoverList({
  sessions,
  total,
}: {
  sessions: SessionData[]
  total: number
}): ReactElement {
  const formats = useFormats()

  return (
    <ul className="items">
      {sessions.map((session) => (
        <Item
          key={session.id}
          title={<Link to={`/sessions/${session.id}`}>{session.cohort.name}</Link>}
          detail={`${formats.dateTime(session.startsAt)} · ${session.teacher?.name}`}
        >
          <FindSubstitute session={session} />
        </Item>
      ))}
      {total > sessions.length && (
        <Item title={`And ${total - sessions.length} more after these`} />
      )}
    </ul>
  )
}

export function CoverDialog({ leave, onClose }: DialogProps & { leave: LeaveData }): ReactElement {
  const { teacherId, startsOn: from, endsOn: to } = leave
  const query = useApi('GET /sessions', {
    query: { needsCover: true, teacherId, from, to, perPage: 50 },
  })
  const arrangesCover = useHolds('substitutes.assign')

  return (
    <Dialog
      title="Sessions that need cover"
      onCancel={onClose}
      footer={<Button onClick={onClose}>Done</Button>}
    >
      {!arrangesCover && <p>Your supervisors see these on their first screen.</p>}
      <Loaded query={query}>
        {(sessions, { meta }) =>
          sessions.length > 0 ? (
            <CoverList sessions={sessions} total={meta.total} />
          ) : (
            <p>Every session is covered.</p>
          )
        }
      </Loaded>
    </Dialog>
  )
}
