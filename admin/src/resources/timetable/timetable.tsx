import type { ReactElement } from 'react'
import { Page } from '~admin/kit/page'
import { UrlTabs } from '~admin/kit/url_tabs'
import { useHolds } from '~admin/shell/access'
import BookOneToOne from '../one_to_one/book'
import { AddSchedule } from '../schedules/form'
import { Calendar } from './calendar/calendar'
import { AddSession } from './form'
import { SessionGrid } from './session_grid'

export default function Timetable(): ReactElement {
  const actions = (
    <>
      {useHolds('cohorts.manage') && <BookOneToOne />}
      {useHolds('sessions.manage') && <AddSchedule />}
      {useHolds('sessions.manage') && <AddSession />}
    </>
  )

  return (
    <Page title="Timetable" actions={actions}>
      <UrlTabs
        tabs={[
          { key: 'calendar', label: 'Calendar', content: <Calendar /> },
          { key: 'list', label: 'List', content: <SessionGrid /> },
        ]}
      />
    </Page>
  )
}
