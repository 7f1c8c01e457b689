import { type Person, person, TEACHING_ROLES, User } from '#core'
import { can } from '#shared'
import { type Obstacle, TeacherDiary } from '../availability/teacher_diary.js'
import Session from '../sessions/session.js'

export type SubstituteData = Person & {
  free: boolean
  /** Why not. Only a clash stops them being assigned. */
  reasons: { code: Obstacle | 'TEACHER_CLASH'; message: string }[]
}

const WORDS: Record<Obstacle, string> = {
  TEACHER_ON_LEAVE: 'On leave',
  OUTSIDE_AVAILABILITY: 'Outside their weekly hours',
}

/** A template such as assessor or receptionist takes away running a session. */
export function canStandIn(user: User): boolean {
  return user.isActive && can(user, 'sessions.manage') && can(user, 'attendance.record')
}

/** Everyone else who could teach the session: the free first, and teachers before managers. */
export async function findSubstitutes(session: Session): Promise<SubstituteData[]> {
  const staff = await User.query()
    .whereIn('role', TEACHING_ROLES)
    .whereNot('role', 'SUPER_ADMIN')
    .orderByRaw(`role <> 'TEACHER', first_name, last_name`)
  const others = staff.filter((user) => user.id !== session.teacherId && canStandIn(user))
  const ids = others.map(({ id }) => id)

  const diary = await TeacherDiary.of(ids, session.date)
  const meanwhile = await Session.query()
    .where('status', 'SCHEDULED')
    .whereIn('teacherId', ids)
    .whereRaw('tstzrange(starts_at, ends_at) && tstzrange(?, ?)', [
      session.startsAt,
      session.endsAt,
    ])
    .preload('cohort')

  const substitutes = others.map((user): SubstituteData => {
    const reasons: SubstituteData['reasons'] = []
    const clash = meanwhile.find(({ teacherId }) => teacherId === user.id)
    if (clash) reasons.push({ code: 'TEACHER_CLASH', message: `Teaching ${clash.title}` })
    const code = diary.obstacleTo(user.id, session)
    if (code) reasons.push({ code, message: WORDS[code] })
    return { ...person(user), free: reasons.length === 0, reasons }
  })
  return substitutes.toSorted((a, b) => Number(b.free) - Number(a.free))
}
