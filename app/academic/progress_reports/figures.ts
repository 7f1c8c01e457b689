import { addDays, ATTENDANCE_STATUSES, type AttendanceStatus, dateAt, instantAt } from '#shared'
import AttendanceRecord from '../attendance/attendance_record.js'
import type Cohort from '../cohorts/cohort.js'
import Enrolment from '../courses/enrolments/enrolment.js'
import Lesson from '../courses/outline/lesson.js'
import LessonProgress from '../courses/progress/lesson_progress.js'
import { averageOf, marksInPeriod } from '../gradebook/read_marks.js'
import SubjectLevel from '../profiles/subject_level.js'
import Session from '../sessions/session.js'

export type ReportFigures = {
  attendance: {
    counts: Record<AttendanceStatus, number>
    sessions: number
    attended: number
    percent: number | null
  }
  /** As at the period's end. */
  courses: {
    title: string
    lessons: number
    completed: number
    inPeriod: number
    percent: number
  }[]
  marks: { title: string; date: string; score: number; outOf: number; percent: number }[]
  averageMark: number | null
  /** `from` is the level at which the period began, if that was another. */
  levels: { subject: string; level: string; from: string | null }[]
}

type Scope = { studentId: string; cohort: Cohort; startsOn: string; endsOn: string }

/** Covers the cohort's own sessions, course and work, and whatever the student does individually. */
export async function figuresFor(scope: Scope): Promise<ReportFigures> {
  const { studentId, cohort, startsOn, endsOn } = scope
  const marks = (await marksInPeriod([studentId], startsOn, endsOn))
    .filter(({ cohortId }) => cohortId === null || cohortId === cohort.id)
    .map(({ title, markedAt, score, outOf, percent }) => {
      return { title, date: dateAt(markedAt), score: score!, outOf, percent: percent! }
    })

  return {
    attendance: await attendanceIn(scope),
    courses: await coursesIn(scope),
    marks,
    averageMark: averageOf(marks.map(({ percent }) => percent)),
    levels: await levelsIn(scope),
  }
}

/** Rounded, but 100 only when it is all of them. */
function share(part: number, whole: number): number {
  return part === whole ? 100 : Math.min(99, Math.round((100 * part) / whole))
}

async function attendanceIn(scope: Scope): Promise<ReportFigures['attendance']> {
  const held = Session.query()
    .select('id')
    .where('cohortId', scope.cohort.id)
    .where('startsAt', '>=', instantAt(scope.startsOn))
    .where('startsAt', '<', instantAt(addDays(scope.endsOn, 1)))
  const records = await AttendanceRecord.query()
    .where('studentId', scope.studentId)
    .whereIn('sessionId', held)

  const counts = Object.fromEntries(
    ATTENDANCE_STATUSES.map((each) => [
      each,
      records.filter(({ status }) => status === each).length,
    ])
  ) as Record<AttendanceStatus, number>
  const [sessions, attended] = [records.length, counts.PRESENT + counts.LATE]
  return { counts, sessions, attended, percent: sessions > 0 ? share(attended, sessions) : null }
}

async function coursesIn(scope: Scope): Promise<ReportFigures['courses']> {
  const { studentId, cohort, startsOn, endsOn } = scope
  const enrolments = await Enrolment.query().where({ studentId }).preload('course').orderBy('id')
  const courses: ReportFigures['courses'] = []

  for (const { course, individual } of enrolments) {
    if (course.status === 'DRAFT' || !(individual || course.id === cohort.courseId)) continue
    const lessons = await Lesson.shown().select('id').where('courseId', course.id)
    const done = await LessonProgress.query()
      .where({ studentId })
      .whereIn(
        'lessonId',
        lessons.map(({ id }) => id)
      )
      .where('completedAt', '<', instantAt(addDays(endsOn, 1)))
    const inPeriod = done.filter(({ completedAt }) => completedAt! >= instantAt(startsOn)).length

    const isOver = course.status === 'ARCHIVED' || done.length === lessons.length
    if (isOver && inPeriod === 0) continue
    courses.push({
      title: course.title,
      lessons: lessons.length,
      completed: done.length,
      inPeriod,
      percent: share(done.length, lessons.length),
    })
  }
  return courses
}

async function levelsIn({ studentId, startsOn, endsOn }: Scope): Promise<ReportFigures['levels']> {
  const history = await SubjectLevel.query()
    .where({ studentId })
    .where('assessedOn', '<=', endsOn)
    .orderBy(['subject', 'assessedOn', 'id'])

  return [...Map.groupBy(history, ({ subject }) => subject)].map(([subject, steps]) => {
    const { level } = steps.at(-1)!
    const first = steps.findLast(({ assessedOn }) => assessedOn < startsOn) ?? steps[0]!
    return { subject, level, from: first.level === level ? null : first.level }
  })
}
