import type { User } from '#core'
import Content from '../contents/content.js'
import { type ContentData, kindOf, showContent } from '../contents/content_kinds.js'
import CoursePolicy from '../course_policy.js'
import HelpRequest from '../help/help_request.js'
import LessonProgress, { type Place } from '../progress/lesson_progress.js'
import { obstacleIn, unlockedLessons } from '../progress/study.js'
import type Lesson from './lesson.js'
import { type LessonData, LessonTransformer, type OutlineLesson } from './outline.js'

/** Where a student stands in a lesson. */
export type Study = {
  /** Which lesson of the course this is, from 1. */
  number: number
  lessonCount: number
  completedCount: number
  completedAt: string | null
  /** What they must do before they can complete it, such as a quiz. */
  obstacle: string | null
  place: Place | null
  helpRequestId: string | null
  /** The following lesson that is still to do and is unlocked, or else an earlier one. */
  next: { id: string; title: string } | null
}

export type LessonDetail = LessonData & {
  course: { id: string; title: string }
  contents: ContentData[]
  /** For a student. */
  study: Study | null
  can: { update: boolean }
}

/** Refuses a student for whom the lesson is locked. Needs its course loaded. */
export async function lessonDetail(lesson: Lesson, reader: User): Promise<LessonDetail> {
  const { course } = lesson
  const studentId = reader.role === 'STUDENT' ? reader.id : undefined
  const contents: ContentData[] = []
  const rows = Content.query().where('lessonId', lesson.id).preload('file').orderBy('position')
  for (const content of await rows) {
    if (studentId && (await kindOf(content).isHidden?.(content))) continue
    contents.push(await showContent(content, studentId))
  }
  // After the contents, since showing a quiz hands in an attempt whose time is up.
  const study = studentId ? await studyOf(lesson, studentId) : null
  const managed = await CoursePolicy.managedBy(reader).where('id', course.id).first()

  return {
    ...new LessonTransformer(lesson).toObject(),
    course: { id: course.id, title: course.title },
    contents,
    study,
    can: { update: managed !== null && course.status !== 'ARCHIVED' },
  }
}

async function studyOf(lesson: Lesson, studentId: string): Promise<Study> {
  const lessons = await unlockedLessons(lesson.course, lesson, studentId)
  const index = lessons.findIndex(({ id }) => id === lesson.id)
  const isToDo = ({ state }: OutlineLesson): boolean => state === 'OPEN' || state === 'STARTED'
  const next = [...lessons.slice(index + 1), ...lessons.slice(0, index)].find(isToDo)
  const own = { lessonId: lesson.id, studentId }

  return {
    number: index + 1,
    lessonCount: lessons.length,
    completedCount: lessons.filter(({ completedAt }) => completedAt).length,
    completedAt: lessons[index]!.completedAt,
    obstacle: (await obstacleIn(lesson, studentId)) ?? null,
    place: (await LessonProgress.findBy(own))?.place ?? null,
    helpRequestId: (await HelpRequest.open().where(own).first())?.id ?? null,
    next: next ? { id: next.id, title: next.title } : null,
  }
}
