import { Megaphone } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { dateFilters } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { Status } from '~admin/kit/status'
import { useHolds } from '~admin/shell/access'
import { useFormats } from '~client/identity'
import { addressOf, openedBy } from './audience'
import { NewAnnouncementButton } from './new_announcement'

export default function AnnouncementGrid({ cohort }: { cohort?: { id: string } }): ReactElement {
  const { dateTime } = useFormats()
  const sends = useHolds('announcements.send')

  return (
    <Grid
      route="GET /announcements"
      noun="announcements"
      buttons={cohort && <NewAnnouncementButton cohortId={cohort.id} />}
      live={['announcements.read', 'inbox']}
      fixed={{ cohortId: cohort?.id }}
      filters={dateFilters}
      columns={[
        {
          title: 'Title',
          sort: 'title',
          render: ({ id, title, withdrawnAt }) => (
            <span className="row">
              <Link to={`/announcements/${id}`}>{title}</Link>
              {withdrawnAt && <Status tone="plain">Withdrawn</Status>}
            </span>
          ),
        },
        { title: 'To', render: addressOf },
        { title: 'From', render: ({ author }) => author?.name },
        sends && { title: 'Opened in the app', render: openedBy },
        {
          title: 'Sent',
          sort: 'createdAt',
          render: ({ createdAt }) => <span className="figures">{dateTime(createdAt)}</span>,
        },
      ]}
      empty={{
        icon: Megaphone,
        title: 'No announcements yet',
        hint: 'An announcement tells every family in a cohort, or in the centre, at once.',
      }}
    />
  )
}
