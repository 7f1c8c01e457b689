import { parse } from 'node:path'
import { Course } from '#academic'
import { can, currentContext, unreadable } from '#shared'
import { type Finding, Findings } from '../imports/findings.js'
import type { ImportFile, Change, Counts, ImportPreview, Plan } from '../imports/import_kind.js'
import { lineOf } from '../markup/tree.js'
import type { BuiltQuestion } from '../questions/build_question.js'
import ImportFingerprint, { fingerprintOf } from '../questions/import_fingerprint.js'
import { describeQuestion } from '../questions/question_set.js'
import { Cartridge, MANIFEST } from './cartridge.js'
import { readManifest } from './manifest.js'
import type { Outline, PlannedLesson } from './outline.js'
import { readOutline } from './read_outline.js'
import { Reading } from './reading.js'
import { writeCourse } from './write_course.js'

export async function planCourse(file: ImportFile, encoding?: string): Promise<Plan> {
  const cartridge = await Cartridge.open(file, encoding)
  const manifest = await readManifest(cartridge)
  const ownTitle = manifest.title
  manifest.title ||= lineOf(parse(file.name).name) || 'Imported course'

  const findings = new Findings()
  const reading = new Reading(cartridge, manifest, findings)
  const outline = await readOutline(reading)
  if (outline.modules.length + reading.questions.size === 0) {
    const reason = findings.sortedProblems[0]?.message ?? 'It lists nothing.'
    throw unreadable(`${file.name} has nothing that can be imported. ${reason}`)
  }

  // A title that came from the file's name is left out, so that a renamed copy is recognised.
  const titled = (title: string): string => (title === outline.title ? ownTitle : title)
  const modules = outline.modules.map((module) => ({ ...module, title: titled(module.title) }))
  const fingerprint = fingerprintOf([ownTitle, modules, reading.questions.fingerprints])

  const teacherId = importingTeacher()
  const current = (): ReturnType<typeof Course.query<typeof Course>> =>
    Course.query()
      .whereNot('status', 'ARCHIVED')
      .where(teacherId ? { teacherId } : {})
  const known = ImportFingerprint.query().select('courseId').where('value', fingerprint)
  const earlier = await current().whereIn('id', known).first()
  if (!earlier && (await current().where('title', outline.title).first()))
    reading.note('A different course has this title already. It is left as it is, beside this one.')

  const fresh = earlier ? [] : await reading.questions.findNew()
  const counts = countsOf(outline, fresh, reading)
  const none = Object.fromEntries(Object.keys(counts).map((kind) => [kind, 0]))
  const questions = reading.questions.size - fresh.length

  const preview: ImportPreview = {
    format: manifest.format,
    created: earlier ? none : counts,
    updated: {},
    unchanged: earlier ? { ...counts, questions, pictures: 0 } : { questions },
    courseId: earlier?.id,
    problems: findings.sortedProblems.toSorted((a, b) => weightOf(a) - weightOf(b)),
    notes: findings.notes,
    question: null,
    tables: [],
    changes: earlier ? [] : [...changesOf(outline), ...fresh.map(describeQuestion)],
    endedEnrolments: null,
  }
  return {
    preview,
    async apply(report) {
      if (earlier) return
      const course = await writeCourse(outline, teacherId, reading, report)
      await ImportFingerprint.create({ value: fingerprint, courseId: course.id })
      preview.courseId = course.id
    },
  }
}

/** Whole items that are lost come first, and Canvas's settings last. */
function weightOf({ file }: Finding): number {
  return file === MANIFEST ? 0 : file.startsWith('course_settings/') ? 2 : 1
}

/** A teacher's import is their own course, or they could not reach it. */
function importingTeacher(): string | undefined {
  const actor = currentContext()?.actor
  return actor && !can(actor, 'courses.manage', 'centre') ? actor.id : undefined
}

function countsOf({ modules }: Outline, questions: BuiltQuestion[], { media }: Reading): Counts {
  const lessons = modules.flatMap((module) => module.lessons)
  const pieces = lessons.flatMap((lesson) => lesson.pieces)
  return {
    courses: 1,
    modules: modules.length,
    lessons: lessons.length,
    quizzes: pieces.filter(({ kind }) => kind === 'QUIZ').length,
    questions: questions.length,
    files: new Set(pieces.flatMap((piece) => (piece.kind === 'FILE' ? piece.file.key : []))).size,
    pictures: new Set([...pieces, ...questions].flatMap((each) => media.picturesIn(each))).size,
  }
}

function changesOf({ title, modules }: Outline): Change[] {
  const change = (record: string, name: string, ...details: (string | false)[]): Change => ({
    action: 'CREATE',
    record,
    name,
    detail: details.filter(Boolean).join(' · '),
  })
  return [
    change('course', title, 'A draft, until you publish it'),
    ...modules.flatMap((module) => [
      change('module', module.title, module.hidden && 'Hidden'),
      ...module.lessons.map((lesson) =>
        change('lesson', lesson.title, module.title, contentsOf(lesson), lesson.hidden && 'Hidden')
      ),
    ]),
  ]
}

function contentsOf({ pieces }: PlannedLesson): string {
  const words = { TEXT: 'Text', FILE: 'File', LINK: 'Link', EMBED: 'Player', QUIZ: 'Quiz' }
  return [...new Set(pieces.map(({ kind }) => words[kind]))].join(', ')
}
