import { MessageCircle } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Status } from '~admin/kit/status'
import { holdsCentreWide } from '~admin/shell/access'
import { unreadIn } from '~client/conversations'
import { useFormats, useMe } from '~client/identity'
import { NewMessageButton } from './new_message'

export default function ConversationGrid({ person }: { person?: { id: string } }): ReactElement {
  const me = useMe()
  const { dateTime } = useFormats()
  const supervises = holdsCentreWide(me, 'conversations.read')
  const unreadBy = { TEACHER: supervises ? 'The teacher' : 'Me', GUARDIAN: 'The guardian' }

  return (
    <Grid
      route="GET /conversations"
      noun="conversations"
      buttons={person && <NewMessageButton studentId={person.id} />}
      live="conversations.read"
      fixed={{ studentId: person?.id, teacherId: supervises ? undefined : me.id }}
      filters={[choiceFilter('unreadBy', 'Unread by', unreadBy)]}
      columns={[
        {
          title: 'Guardian',
          sort: 'guardian',
          render: (conversation) => (
            <span className="row">
              <Link to={`/conversations/${conversation.id}`}>{conversation.guardian.name}</Link>
              {unreadIn(conversation) > 0 && (
                <Status tone="info">{`${unreadIn(conversation)} new`}</Status>
              )}
            </span>
          ),
        },
        !person && { title: 'About', sort: 'student', render: ({ student }) => student.name },
        supervises && {
          title: 'Teacher',
          sort: 'teacher',
          render: ({ teacher }) => teacher.name,
        },
        { title: 'Latest', render: ({ excerpt }) => excerpt },
        {
          title: 'When',
          sort: 'lastMessageAt',
          render: ({ lastMessageAt }) => <span className="figures">{dateTime(lastMessageAt)}</span>,
        },
      ]}
      empty={{
        icon: MessageCircle,
        title: 'No conversations yet',
        hint: 'A teacher starts one with New message, and a guardian from the portal.',
      }}
    />
  )
}
