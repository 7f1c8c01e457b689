import type { ReactElement } from 'react'
import { Page } from '~admin/kit/page'
import { useHolds } from '~admin/shell/access'
import { AddSchedule } from './form'
import { ScheduleGrid } from './schedule_grid'

export default function Schedules(): ReactElement {
  return (
    <Page
      title="Schedules"
      subtitle="Sessions that repeat."
      actions={useHolds('sessions.manage') && <AddSchedule type="primary" />}
    >
      <ScheduleGrid />
    </Page>
  )
}
