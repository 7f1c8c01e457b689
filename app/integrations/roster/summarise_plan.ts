import { fieldLabel, formatDate } from '#shared'
import type { Change, Counts, ImportPreview } from '../imports/import_kind.js'
import type { RosterPlan } from './planning/plan_roster.js'

type Summary = Pick<ImportPreview, 'created' | 'updated' | 'unchanged' | 'changes'>

const NOUNS = { STUDENT: 'student', TEACHER: 'teacher', PARENT: 'guardian' }

export function summarisePlan({
  people,
  cohorts,
  memberships,
  guardianships,
  careNotes,
}: RosterPlan): Summary {
  const none = (): Counts => ({
    students: 0,
    teachers: 0,
    guardians: 0,
    cohorts: 0,
    memberships: 0,
    guardianships: 0,
  })
  const summary: Summary = {
    created: none(),
    updated: none(),
    unchanged: { ...none(), memberships: memberships.unchanged },
    changes: [],
  }
  delete summary.unchanged.guardianships

  const add = (
    record: string,
    action: Change['action'] | undefined,
    name: string,
    details: (string | undefined)[]
  ): void => {
    const counts = action ? summary[action === 'CREATE' ? 'created' : 'updated'] : summary.unchanged
    counts[`${record}s`] = (counts[`${record}s`] ?? 0) + 1
    if (action)
      summary.changes.push({ action, record, name, detail: details.filter(Boolean).join(' · ') })
  }
  const days = new Map<string, string>()
  const day = (date: string): string =>
    days.get(date) ?? days.set(date, formatDate(date)).get(date)!

  for (const { name, user, details, changed, mention } of people) {
    const noun = NOUNS[mention!.role]
    const { email, username, phone, dateOfBirth } = details
    if (!user)
      add(noun, 'CREATE', name, [
        email ?? username,
        phone,
        dateOfBirth && `born ${day(dateOfBirth)}`,
      ])
    else {
      const edits = changed.map(
        (key) => `${fieldLabel(key)}: ${user[key] || 'none'} → ${details[key]}`
      )
      add(noun, edits.length > 0 ? 'UPDATE' : undefined, name, edits)
    }
  }
  for (const { name, record, teacher } of cohorts) {
    add('cohort', record ? teacher && 'UPDATE' : 'CREATE', name, [
      teacher && `taught by ${teacher.name}`,
    ])
  }
  for (const { student, guardian } of guardianships)
    add('guardianship', 'CREATE', student.name, [`guardian: ${guardian.name}`])
  for (const [student, notes] of careNotes) {
    for (const note of Object.values(notes)) add('careNote', 'CREATE', student.name, [note])
  }
  for (const { student, cohort, record, startsOn, endsOn } of memberships.changes) {
    const dates = endsOn ? `${day(startsOn)} to ${day(endsOn)}` : `from ${day(startsOn)}`
    add('membership', record ? 'UPDATE' : 'CREATE', student.name, [cohort.name, dates])
  }

  // Changes to what exists are the ones to check, and a long list is cut short.
  summary.changes.sort((a, b) => Number(b.action === 'UPDATE') - Number(a.action === 'UPDATE'))
  return summary
}
