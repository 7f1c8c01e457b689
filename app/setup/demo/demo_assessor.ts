import { Assignment, createCohort, enrol, handIn, scheduleSession, setHomework } from '#academic'
import { addDays, instantAt, today } from '#shared'
import { actAs } from './act_as.js'
import type { DemoPeople } from './demo_people.js'

/** The assessor's own small cohort, with a mock exam to come and an answer to mark. */
export async function createMockExams({ staff, students }: DemoPeople): Promise<void> {
  const date = today()
  const on = (days: number, time: string): Date => instantAt(addDays(date, days), time)
  const candidates = students.filter(({ age }) => age === 15).map(({ user }) => user)

  const cohort = await actAs(staff.supervisor, on(-7, '09:00'), async () => {
    const opened = await createCohort({
      name: 'Mock Exams',
      teacherId: staff.assessor.id,
      capacity: 6,
    })
    for (const student of candidates) await enrol(opened, student)
    await scheduleSession(opened, {
      startsAt: on(6, '10:00').toISOString(),
      endsAt: on(6, '11:30').toISOString(),
      topic: 'Paper one, under exam conditions',
    })
    return opened
  })

  const { id } = await actAs(staff.assessor, on(-5, '12:00'), () =>
    setHomework(cohort, {
      title: 'Warm-up question',
      instructions: '<p>Solve 3x + 7 = 25, and show each step.</p>',
      dueOn: addDays(date, 3),
    })
  )
  const work = await Assignment.findByOrFail({ homeworkId: id, studentId: candidates[0]!.id })
  await actAs(candidates[0]!, on(-1, '18:00'), () => handIn(work, '3x = 18, so x = 6.'))
}
