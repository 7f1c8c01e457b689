import { Assignment, Attempt, type WorkStatus } from '#academic'
import { currentCentre, signedFileUrl, sql } from '#shared'
import { currentUser, type Person, person } from '#core'
import Worksheet from '../printing/worksheet.js'
import WorksheetCode from '../printing/worksheet_code.js'
import WorksheetPage, { type Reason } from './worksheet_page.js'

const MOST_SHOWN = 200

export type LoosePage = {
  id: string
  reason: Reason
  /** Its place in its upload, by which to find the paper. */
  position: number
  uploadedAt: string
  url: string | null
  thumbnailUrl: string | null
  /** What its code suggests. */
  studentId: string | null
  number: number | null
  can: { assign: boolean }
}

export type CopyData = {
  assignmentId: string
  student: Person
  status: WorkStatus
  printed: boolean
  /** Of the latest attempt, unless another is owed. */
  pages: { id: string; number: number | null; byHand: boolean }[]
  missing: number[]
}

export type PageCount = { homeworkId: string; title: string; pages: number }

export type WorksheetData = {
  id: string
  ruled: boolean
  fileId: string | null
  pageCount: number
  copies: CopyData[]
  /** While any pile is being sorted. */
  progress: { done: number; total: number } | null
  waiting: LoosePage[]
  setAside: LoosePage[]
  /** Pages that were uploaded here, and whose codes sent them to other homework. */
  sentElsewhere: PageCount[]
}

export async function overviewOf(worksheet: Worksheet): Promise<WorksheetData> {
  const { id, ruled, fileId, pageCount } = worksheet
  // Read first, so that an answer with no progress has every page in it.
  const progress = await progressOf(worksheet)
  return {
    id,
    ruled,
    fileId,
    pageCount,
    progress,
    copies: await copiesOf(worksheet),
    waiting: await loosePages(worksheet, 'WAITING'),
    setAside: await loosePages(worksheet, 'SET_ASIDE'),
    sentElsewhere: await countByHomework(
      WorksheetPage.query()
        .whereNot('worksheetId', id)
        .whereRaw('pile_id in (select id from worksheet_piles where worksheet_id = ?)', [id])
    ),
  }
}

/** How many of these pages each homework has, among those that the user marks. */
export async function countByHomework(
  pages: ReturnType<typeof WorksheetPage.reachableBy>
): Promise<PageCount[]> {
  const counts = await pages
    .select('worksheetId')
    .count('* as pages')
    .groupBy('worksheetId')
    .pojo<{ worksheet_id: string; pages: number }>()
  const byId = new Map(counts.map((each) => [each.worksheet_id, each.pages]))
  const worksheets = await Worksheet.reachableBy(currentUser())
    .whereRaw('id = any(?)', [[...byId.keys()]])
    .preload('homework')
    .orderBy('id')

  return worksheets.map(({ id, homeworkId, homework }) => ({
    homeworkId,
    title: homework.title,
    pages: byId.get(id)!,
  }))
}

export function missingFrom(pages: { number: number | null }[], pageCount: number): number[] {
  return Array.from({ length: pageCount }, (_, index) => index + 1).filter(
    (number) => !pages.some((page) => page.number === number)
  )
}

async function copiesOf({ id, homeworkId, pageCount }: Worksheet): Promise<CopyData[]> {
  const given = Assignment.given().where({ homeworkId })
  const assignments = await given.clone().preload('student').preload('homework')
  const attempts = await Attempt.query()
    .select('id', 'assignmentId')
    .whereIn('assignmentId', given.select('id'))
    .whereNotNull('submittedAt')
    .orderBy(['submittedAt', 'id'])
  const latest = new Map(attempts.map((attempt) => [attempt.assignmentId, attempt.id]))
  const placed = await WorksheetPage.query()
    .select('id', 'number', 'byHand', 'attemptId')
    .where({ worksheetId: id, state: 'PLACED' })
    .orderBy(['number', 'id'])
  const printed = new Set((await WorksheetCode.liveFor(id)).map(({ studentId }) => studentId))

  const copies = assignments.map(({ id: assignmentId, student, status, collected }) => {
    const pages = placed
      .filter(({ attemptId }) => collected && attemptId === latest.get(assignmentId))
      .map((page) => ({ id: page.id, number: page.number, byHand: page.byHand }))
    const missing = missingFrom(pages, pageCount)
    const isPrinted = printed.has(student.id)
    return { assignmentId, student: person(student), status, printed: isPrinted, pages, missing }
  })
  const { compare } = new Intl.Collator(currentCentre().locale)
  return copies.sort((a, b) => compare(a.student.name, b.student.name))
}

async function loosePages({ id }: Worksheet, state: WorksheetPage['state']): Promise<LoosePage[]> {
  const pages = await WorksheetPage.query()
    .where({ worksheetId: id, state })
    .preload('file')
    .preload('thumbnail')
    .orderBy(['createdAt', 'position'])
    .limit(MOST_SHOWN)

  return pages.map((page) => ({
    id: page.id,
    reason: page.reason!,
    position: page.position,
    uploadedAt: page.createdAt.toISOString(),
    url: page.file ? signedFileUrl(page.file) : null,
    thumbnailUrl: page.thumbnail ? signedFileUrl(page.thumbnail) : null,
    studentId: page.studentId,
    number: page.number,
    can: { assign: page.isAssignable },
  }))
}

/** Piles that overlap in time count as one, so that photos sent in several lots have one bar. */
async function progressOf({ id }: Worksheet): Promise<WorksheetData['progress']> {
  const [counted] = await sql<{ total: number; queued: number }>(
    `with piles as (select * from worksheet_piles where centre_id = :centreId and worksheet_id = :id)
     select
       (select sum(page_count) from piles where sorted_at is null
          or sorted_at > (select min(created_at) from piles where sorted_at is null)) as total,
       (select count(*) from worksheet_pages
        where centre_id = :centreId and worksheet_id = :id and state = 'QUEUED') as queued`,
    { id }
  )
  const { total, queued } = counted!
  return queued > 0 ? { done: total - queued, total } : null
}
