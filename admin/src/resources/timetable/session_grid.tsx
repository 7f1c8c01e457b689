import { CalendarDays } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link, useSearchParams } from 'react-router'
import { choiceFilter, dateFilters, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import type { Query } from '~client/api'
import { useFormats } from '~client/identity'
import { sessionStatus } from './session_status'

export function SessionGrid({ fixed = {} }: { fixed?: Query }): ReactElement {
  const formats = useFormats()
  const isUpcoming = Boolean(fixed.upcoming)
  // The list runs forwards, so without this it would open on the centre's first ever session.
  const [params] = useSearchParams()
  const startsToday =
    !isUpcoming &&
    !fixed.cohortId &&
    !['q', 'from', 'to', 'registerDue'].some((name) => params.has(name))

  return (
    <Grid
      route="GET /sessions"
      noun="sessions"
      fixed={startsToday ? { ...fixed, from: formats.today() } : fixed}
      note={startsToday && 'From today. Search, or choose dates, to find earlier sessions.'}
      filters={[
        !fixed.cohortId && recordFilter('cohortId', 'Cohort', 'GET /cohorts'),
        !isUpcoming && choiceFilter('registerDue', 'Register', { true: 'Register due' }),
        ...dateFilters,
      ]}
      columns={[
        {
          title: 'When',
          sort: 'startsAt',
          render: ({ id, startsAt }) => (
            <Link to={`/sessions/${id}`}>{formats.dateTime(startsAt)}</Link>
          ),
        },
        !fixed.cohortId && { title: 'Cohort', sort: 'cohort', render: ({ cohort }) => cohort.name },
        { title: 'Topic', render: ({ topic }) => topic },
        { title: 'Teacher', sort: 'teacher', render: ({ teacher }) => teacher?.name },
        { title: 'Room', render: ({ room }) => room?.name },
        { title: 'Status', render: sessionStatus },
      ]}
      empty={{
        icon: CalendarDays,
        title: isUpcoming || startsToday ? 'No sessions coming up' : 'No sessions yet',
        hint: 'Sessions are added from the timetable or from a cohort’s page.',
      }}
    />
  )
}
