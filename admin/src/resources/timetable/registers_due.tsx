import { ClipboardCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { holdsCentreWide } from '~admin/shell/access'
import { addDays } from '~client/formats'
import { useFormats, useMe } from '~client/identity'
import { SessionCard } from './session_card'

export default function RegistersDue(): ReactElement {
  const me = useMe()
  const yesterday = addDays(useFormats().today(), -1)
  // A teacher's own for today are in the card above. A supervisor's are here as each one ends.
  const isCentreWide = holdsCentreWide(me, 'attendance.record')
  const ended = isCentreWide ? { upcoming: false } : { to: yesterday, teacherId: me.id }

  return (
    <SessionCard
      title="Registers not taken"
      query={{ registerDue: true, ...ended, sort: '-startsAt' }}
      more={{ to: '/timetable?tab=list&registerDue=true', label: 'See all' }}
      {...(isCentreWide && { empty: { icon: ClipboardCheck, title: 'Every register is taken' } })}
    />
  )
}
