import { type Person, person, User } from '#core'
import { type Column, column, today } from '#shared'
import { homeworkInGradebook } from '../homework/sources.js'
import Membership from '../memberships/membership.js'
import { quizzesInGradebook } from '../quizzes/sources.js'
import Mark from './mark.js'
import { averageOf } from './read_marks.js'
import type { DateRange, GradebookSource, GradedWork, WorkStanding } from './source.js'

const SOURCES: GradebookSource[] = [homeworkInGradebook, quizzesInGradebook]

export type GradebookCell = WorkStanding & { score: number | null; percent: number | null }

export type GradebookRow = {
  student: Person
  hasLeft: boolean
  /** In the order of `work`. `null` where it was not set for this student. */
  cells: (GradebookCell | null)[]
  average: number | null
  missing: number
  late: number
}

export type GradebookData = {
  work: (Omit<GradedWork, 'standings'> & { average: number | null })[]
  rows: GradebookRow[]
  average: number | null
}

/** Averages are of marked work alone: missing work is counted beside them, and not as zero. */
export async function gradebookOf(cohortId: string, range: DateRange): Promise<GradebookData> {
  const work: GradedWork[] = []
  for (const source of SOURCES) work.push(...(await source(cohortId, range)))
  work.sort((a, b) => a.date.localeCompare(b.date) || a.id.localeCompare(b.id))

  const marks = await Mark.standing().whereRaw('work_id = any(?)', [work.map(({ id }) => id)])
  const markFor = new Map(marks.map((mark) => [`${mark.workId} ${mark.studentId}`, mark]))
  const columns = work.map(({ id, outOf, standings }) => {
    const cells = standings.map((standing) => {
      const mark = markFor.get(`${id} ${standing.studentId}`)
      // A quiz may have gained or lost points since, and a column has one scale.
      const score = mark ? Math.round((mark.score! * outOf * 100) / mark.outOf) / 100 : null
      return { ...standing, score, percent: mark?.percent ?? null }
    })
    return new Map(cells.map((cell) => [cell.studentId, cell]))
  })

  const memberships = await Membership.notEndedBy(today()).where('cohortId', cohortId)
  const members = new Set(memberships.map(({ studentId }) => studentId))
  const studentIds = new Set([...members, ...columns.flatMap((cells) => [...cells.keys()])])
  const students = await User.query()
    .whereRaw('id = any(?)', [[...studentIds]])
    .orderBy(['firstName', 'lastName', 'id'])

  const rows = students.map((student) => {
    const cells = columns.map((each) => each.get(student.id) ?? null)
    return {
      student: person(student),
      hasLeft: !members.has(student.id),
      cells,
      average: averageOf(cells.map((cell) => cell?.percent)),
      missing: cells.filter((cell) => cell?.status === 'MISSING').length,
      late: cells.filter((cell) => cell?.late).length,
    }
  })

  return {
    work: work.map(({ standings: _, ...each }, index) => ({
      ...each,
      average: averageOf(rows.map(({ cells }) => cells[index]?.percent)),
    })),
    rows: rows.toSorted((a, b) => Number(a.hasLeft) - Number(b.hasLeft)),
    average: averageOf(rows.map(({ average }) => average)),
  }
}

/** Two columns for each piece of work, so that the marks stay numbers. */
export function exportColumns({ work }: GradebookData): Column<GradebookRow>[] {
  return [
    column.text('Student', (row) => row.student.name),
    column.number('Average %', (row) => row.average),
    column.number('Missing', (row) => row.missing),
    column.number('Late', (row) => row.late),
    // A header starts with its date, so that no title can make it a formula.
    ...work.flatMap(({ date, title, outOf }, index): Column<GradebookRow>[] => [
      column.number(`${date} ${title} (out of ${outOf})`, ({ cells }) => cells[index]?.score),
      column.choice(`${date} ${title} (status)`, ({ cells }) => {
        const cell = cells[index]
        return cell && `${cell.status}${cell.late ? '_LATE' : ''}`
      }),
    ]),
  ]
}
