import { LibraryBig } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { useFormats, useMe } from '~client/identity'
import { itemStatus, KIND_LABELS, STATUS_LABELS } from './labels'

const HINTS: Record<string, string> = {
  OWN: 'Add a text, a file, a link or an embed. Teachers can use it once the centre approves it.',
  ASSIGNED: 'Content from vendors appears here once an admin has approved it.',
  CENTRE: 'Add a person with the Vendor role. What they send appears here for approval.',
}

export function LibraryGrid(): ReactElement {
  const [reach = 'OWN'] = useMe().reach['library.read'] ?? []
  const { date, dateOf } = useFormats()
  const hasStatuses = reach !== 'ASSIGNED'

  return (
    <Grid
      route="GET /library-items"
      noun="items"
      live="library.read"
      filters={[
        hasStatuses && choiceFilter('status', 'Status', STATUS_LABELS),
        choiceFilter('kind', 'Kind', KIND_LABELS),
      ]}
      columns={[
        {
          title: 'Title',
          sort: 'title',
          render: ({ id, title }) => <Link to={`/library/${id}`}>{title}</Link>,
        },
        hasStatuses && { title: 'Status', sort: 'status', render: itemStatus },
        { title: 'Kind', render: ({ kind }) => KIND_LABELS[kind] },
        reach !== 'OWN' && { title: 'Vendor', render: ({ vendor }) => vendor?.name },
        { title: 'Sent', sort: 'submittedAt', render: (item) => date(dateOf(item.submittedAt)) },
        { title: 'Lessons', numeric: true, render: ({ usage }) => usage.lessons },
        { title: 'Students', numeric: true, render: ({ usage }) => usage.students },
      ]}
      empty={{ icon: LibraryBig, title: 'The library is empty', hint: HINTS[reach] }}
    />
  )
}
