import type { ReactElement } from 'react'
import type { CohortData } from '#academic'
import { useHolds } from '~admin/shell/access'
import { AssignPlan } from './assign_plan'
import { AssignmentGrid } from './assignment_grid'

export default function CohortFees({ cohort }: { cohort: CohortData }): ReactElement {
  const add = useHolds('fees.manage') && !cohort.archived && (
    <AssignPlan given={{ cohortId: cohort.id }} asks="plan">
      Add fee plan
    </AssignPlan>
  )
  return <AssignmentGrid fixed={{ cohortId: cohort.id }} buttons={add} />
}
