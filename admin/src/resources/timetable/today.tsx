import { CalendarCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { useFormats, useMe } from '~client/identity'
import { SessionCard } from './session_card'

/** The front desk sees the whole centre's. Those who run the centre see only any that they teach. */
export default function Today(): ReactElement {
  const { id, role, roleTemplate } = useMe()
  const today = useFormats().today()
  const isFrontDesk = roleTemplate === 'RECEPTIONIST'

  return (
    <SessionCard
      title="Today’s sessions"
      query={{ from: today, to: today, teacherId: isFrontDesk ? undefined : id }}
      more={{ to: '/timetable', label: 'Timetable' }}
      {...((isFrontDesk || role === 'TEACHER') && {
        empty: { icon: CalendarCheck, title: 'No sessions today' },
      })}
    />
  )
}
