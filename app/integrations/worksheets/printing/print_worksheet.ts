import { Assignment } from '#academic'
import { conflict, currentCentre, formatDate, plainText, StoredFile } from '#shared'
import { drawCopies, type Picture } from '../paper/draw_copies.js'
import { openPages, sharpOf } from '../paper/open_pages.js'
import type Worksheet from './worksheet.js'
import WorksheetCode from './worksheet_code.js'

/** 300 dots an inch, at the size that it is printed. */
const PRINT_SIDE = 2900
const MOST_PRINTED = 1000

export type Printing = { studentId?: string; doubleSided?: boolean }

/** Everyone's copy but the excused, in order of name, or one student's. It needs `homework` loaded. */
export async function printWorksheet(
  worksheet: Worksheet,
  { studentId, doubleSided = true }: Printing
): Promise<Buffer> {
  const { homework, pageCount } = worksheet
  const codes = await WorksheetCode.liveFor(worksheet.id)
  const assignments = await Assignment.given()
    .where({ homeworkId: homework.id, ...(studentId ? { studentId } : { excused: false }) })
    .preload('student')
  const { compare } = new Intl.Collator(currentCentre().locale)
  const students = assignments
    .flatMap(({ student: { id, name } }) =>
      codes.filter((code) => code.studentId === id).map(({ token }) => ({ name, token }))
    )
    .sort((a, b) => compare(a.name, b.name))

  if (students.length === 0) throw conflict('NO_STUDENTS', 'There is nobody to print this for.')
  if (students.length * pageCount > MOST_PRINTED)
    throw conflict(
      'TOO_MANY_PAGES',
      `That is over ${MOST_PRINTED} pages. Print one student at a time.`
    )

  return drawCopies({
    title: homework.title,
    footer: `${homework.title} · Due ${formatDate(homework.dueOn)}`,
    instructions: worksheet.ruled ? linesOf(homework.instructions ?? '') : [],
    pages: worksheet.ruled ? Array(pageCount).fill(null) : await picturesOf(worksheet),
    students,
    doubleSided,
  })
}

/** The lines of rich text. A list keeps its numbers, since answers refer to them. */
function linesOf(html: string): string[] {
  const open: { next?: number }[] = []
  const numbered = html.replaceAll(/<[ou]l\b[^>]*>|<\/[ou]l>|<li>(?:\s*<p>)?/g, (tag) => {
    if (tag.startsWith('</')) open.pop()
    else if (tag.startsWith('<ol')) open.push({ next: Number(/\d+/.exec(tag)?.[0] ?? 1) })
    else if (tag.startsWith('<ul')) open.push({})
    else {
      const list = open.at(-1)
      return `${tag}${list?.next === undefined ? '•' : `${list.next++}.`} `
    }
    return tag
  })
  return plainText(numbered).split('\n')
}

/** As pictures, the pages keep what a viewer shows: their turn, crop, form fields and notes. */
async function picturesOf({ fileId }: Worksheet): Promise<Picture[]> {
  if (!fileId)
    throw conflict('FILE_REMOVED', 'The worksheet’s file has been removed. Choose another.')

  const pages = await openPages(await StoredFile.findOrFail(fileId))
  const pictures: Picture[] = []
  for (let number = 1; number <= pages.count; number++) {
    const { image } = await sharpOf(await pages.page(number, PRINT_SIDE))
    const { data, info } = await image
      .flatten({ background: 'white' })
      .jpeg({ quality: 92 })
      .toBuffer({ resolveWithObject: true })
    pictures.push({ jpeg: data, isWide: info.width > info.height })
  }
  return pictures
}
