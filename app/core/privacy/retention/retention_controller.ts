import { addDays, type Answer, answer, dateAt, instantAt, today } from '#shared'
import type { Person } from '../../users/person.js'
import Erasure from '../erasure/erasure.js'
import PrivacyNotice from '../notices/privacy_notice.js'
import { WARNING_DAYS } from './apply_retention.js'
import { formerStudents } from './former_students.js'

const DAYS_AHEAD = 90

export type RetentionData = {
  retentionMonths: number
  warningDays: number
  daysAhead: number
  /** Those whose period has ended, or will within `daysAhead`. */
  students: { student: Person; lastActiveOn: string; erasesOn: string; warned: boolean }[]
}

export default class RetentionController {
  async show(): Promise<Answer<RetentionData>> {
    const { retentionMonths } = await PrivacyNotice.current()
    const former = await formerStudents(instantAt(addDays(today(), DAYS_AHEAD)))
    const waiting = await Erasure.query().where('status', 'SCHEDULED')
    const dueOn = new Map(waiting.map(({ userId, dueAt }) => [userId, dateAt(dueAt)]))

    const students = former.map(({ id, name, lastActiveAt, keptUntil }) => {
      const warnsOn = dateAt(keptUntil) > today() ? dateAt(keptUntil) : today()
      return {
        student: { id, name },
        lastActiveOn: dateAt(lastActiveAt),
        erasesOn: dueOn.get(id) ?? addDays(warnsOn, WARNING_DAYS),
        warned: dueOn.has(id),
      }
    })
    return answer({ retentionMonths, warningDays: WARNING_DAYS, daysAhead: DAYS_AHEAD, students })
  }
}
