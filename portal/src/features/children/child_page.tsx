import { CalendarDays, GraduationCap, IdCard, Star } from 'lucide-react'
import type { ReactElement, ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import type { ChildTab } from '~portal/shell/feature'
import { Parts, useParts } from '~portal/shell/features'
import { Card } from '~portal/ui/card'
import { Page } from '~portal/ui/page'
import { FirstCardNotice } from '../account/first_card_notice'
import { AttendanceList } from '../attendance/attendance_list'
import { CareDetails } from '../care/care_details'
import { ChildCatchUps } from '../catch_ups/child_catch_ups'
import { PrivacyLinks } from '../privacy/privacy_links'
import { Timetable } from '../timetable/timetable'
import { AboutChild } from './about_child'
import styles from './child_page.module.css'
import type { Child } from './use_children'

const TABS = [
  { key: 'sessions', label: 'Sessions', Icon: CalendarDays },
  { key: 'learning', label: 'Learning', Icon: GraduationCap },
  { key: 'xp', label: 'XP', Icon: Star },
  { key: 'details', label: 'Details', Icon: IdCard },
] as const

export default function ChildPage(): ReactElement {
  return <AboutChild>{(child) => <Overview child={child} />}</AboutChild>
}

/** One tab at a time, which keeps the page short and its requests few. */
function Overview({ child }: { child: Child }): ReactElement {
  const asked = useSearchParams()[0].get('tab')
  const filled = useParts('childCards').map(tabOf)
  const tabs = TABS.filter(({ key }) => ['sessions', 'details', ...filled].includes(key))
  const tab = tabs.find(({ key }) => key === asked)?.key ?? 'sessions'

  return (
    <Page wide title={child.name} back={{ to: '/', label: 'Home' }}>
      <nav className={styles.tabs} aria-label={`About ${child.firstName}`}>
        {tabs.map(({ key, label, Icon }) => (
          <Link key={key} to={`?tab=${key}`} replace aria-current={key === tab && 'page'}>
            <Icon size={20} />
            {label}
          </Link>
        ))}
      </nav>
      {tab === 'details' && <FirstCardNotice child={child} />}
      <div key={tab} className={styles.cards}>
        <OwnCards {...{ tab, child }} />
        <Parts at="childCards" given={{ child }} only={(part) => tabOf(part) === tab} />
      </div>
    </Page>
  )
}

function tabOf({ tab = 'learning' }: { tab?: ChildTab }): ChildTab {
  return tab
}

function OwnCards({ tab, child }: { tab: ChildTab; child: Child }): ReactNode {
  const studentId = child.id

  if (tab === 'sessions') {
    return (
      <>
        <Card title="Timetable">
          <Timetable studentId={studentId} perPage={3} />
        </Card>
        <Card title="Catch-ups">
          <ChildCatchUps studentId={studentId} perPage={3} />
        </Card>
        <Card title="Attendance">
          <AttendanceList studentId={studentId} perPage={5} />
        </Card>
      </>
    )
  }
  return (
    tab === 'details' && (
      <>
        <Card title="Care details">
          <CareDetails studentId={studentId} />
        </Card>
        <Card title="Privacy">
          <PrivacyLinks child={child} />
        </Card>
      </>
    )
  )
}
