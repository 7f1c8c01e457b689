import { Users } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Link } from 'react-router'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { priceInWords } from '~client/billing_labels'
import { useFormats } from '~client/identity'
import { AssignmentActions } from './assign_plan'

/** Who is on a plan, or the plans that a cohort is on. */
export function AssignmentGrid({
  fixed,
  buttons,
}: {
  fixed: { feePlanId: string } | { cohortId: string }
  buttons?: ReactNode
}): ReactElement {
  const formats = useFormats()
  const isPlan = 'feePlanId' in fixed

  return (
    <Grid
      route="GET /fee-assignments"
      noun={isPlan ? 'cohorts and students' : 'fee plans'}
      history
      fixed={fixed}
      buttons={buttons}
      columns={[
        isPlan && {
          title: 'Who',
          sort: 'who',
          render: ({ cohort, student }) =>
            cohort ? `Everyone in ${cohort.name}` : <PersonLink person={student} />,
        },
        !isPlan && {
          title: 'Plan',
          sort: 'plan',
          render: ({ plan }) => <Link to={`/billing/plans/${plan.id}`}>{plan.name}</Link>,
        },
        !isPlan && { title: 'Price', render: ({ plan }) => priceInWords(plan, formats) },
        { title: 'First day', sort: 'startsOn', render: ({ startsOn }) => formats.date(startsOn) },
        {
          title: 'Last day',
          sort: 'endsOn',
          render: ({ endsOn }) => endsOn && formats.date(endsOn),
        },
      ]}
      actions={(row) => row.can.update && <AssignmentActions assignment={row} />}
      empty={{
        icon: Users,
        title: isPlan ? 'Nobody is on this plan yet' : 'This cohort is on no fee plan',
        hint: 'A plan on a cohort bills whoever is in it, as they join and leave.',
      }}
    />
  )
}
