import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { SessionData } from '#academic'
import { EmptyState, type EmptyStateProps } from '~admin/kit/empty_state'
import { Item } from '~admin/kit/item'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import type { Query } from '~client/api'
import { useFormats, useMe } from '~client/identity'
import { useApi } from '~client/use_api'
import { sessionStatus } from './session_status'

type Props = {
  title: string
  query: Query
  more: { to: string; label: string }
  /** Left out, the card is not shown while it has no sessions. */
  empty?: EmptyStateProps
}

/** A few sessions on the first screen, each one tap from its register. */
export function SessionCard({ title, query, more, empty }: Props): ReactElement | null {
  // A register also falls due by the clock, which sends no signal.
  const sessions = useApi(
    'GET /sessions',
    {
      query: { ...query, status: 'SCHEDULED', perPage: 12 },
    },
    { live: ['sessions.read', 'attendance.read'], refetchInterval: 60_000 }
  )
  if (!empty && !sessions.error && !sessions.data?.data.length) return null

  return (
    <Panel title={title} action={<Link to={more.to}>{more.label}</Link>} flush>
      <Loaded query={sessions}>
        {(rows) =>
          rows.length === 0 ? (
            <EmptyState {...empty!} />
          ) : (
            <ul className="items">
              {rows.map((session) => (
                <SessionItem key={session.id} session={session} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  )
}

function SessionItem({ session }: { session: SessionData }): ReactElement {
  const me = useMe()
  const formats = useFormats()
  const { id, cohort, startsAt, endsAt, teacher, room } = session
  const isMine = teacher?.id === me.id
  const when =
    formats.dateOf(startsAt) === formats.today()
      ? formats.timeRange(startsAt, endsAt)
      : formats.dateTime(startsAt)

  return (
    <Item
      title={<Link to={`/sessions/${id}`}>{cohort.name}</Link>}
      detail={[when, !isMine && teacher?.name, room?.name].filter(Boolean).join(' · ')}
    >
      {session.can.takeRegister && (!session.registerTakenAt || session.markedAhead) ? (
        <LinkButton to={`/sessions/${id}`} type={isMine ? 'primary' : 'default'}>
          Take register
        </LinkButton>
      ) : (
        sessionStatus(session)
      )}
    </Item>
  )
}
