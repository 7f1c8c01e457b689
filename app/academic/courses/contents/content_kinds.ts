import { fileData, invalid, showRichText, storeFile } from '#shared'
import { quizContent } from '../../quizzes/quiz_content.js'
import type Lesson from '../outline/lesson.js'
import type Content from './content.js'
import type { ContentInput } from './content_fields.js'
import { embedOf } from './embeds.js'

export type ContentKind<Shown extends object = object> = {
  /** Sets the columns that this kind uses, on new content or in an edit. Refuses what is missing. */
  apply(content: Content, input: ContentInput): void | Promise<void>
  /** What a reader is sent. Staff have no `studentId`. */
  show(content: Content, studentId?: string): Shown | Promise<Shown>
  /** Why the student cannot complete the lesson yet, if this content stands in the way. */
  obstacle?(content: Content, studentId: string): Promise<string | undefined>
  /** Whether students are not shown it yet. */
  isHidden?(content: Content): Promise<boolean>
  /** Copies into `lesson` what a duplicate must not share, and answers the columns that point at it. */
  copy?(content: Content, lesson: Lesson): Promise<Partial<Content>>
  /** Deals with what it points at, as it is deleted. */
  remove?(content: Content): Promise<void>
}

const kind = <Shown extends object>(declared: ContentKind<Shown>): ContentKind<Shown> => declared

function applyUrl(content: Content, { url = content.url ?? undefined }: ContentInput): void {
  if (!url) throw invalid('url', 'Enter the web address.')
  content.url = new URL(url).href
}

export const LESSON_FILES: Parameters<typeof storeFile>[1] = {
  accepts: ['IMAGE', 'PDF', 'VIDEO', 'AUDIO', 'OFFICE'],
  longestSide: 2400,
}

/** A kind added here is a type error in each browser app until that app can show it. */
export const CONTENT_KINDS = {
  TEXT: kind({
    apply(content, { body = content.body }) {
      if (!body) throw invalid('body', 'Write something first.')
      content.body = body
    },
    show: ({ body }) => ({ body: showRichText(body!) }),
  }),

  FILE: kind({
    async apply(content, { upload, fileId }) {
      if (fileId) content.fileId = fileId
      if (content.fileId) return
      if (!upload) throw invalid('file', 'Choose one file.')
      content.fileId = (await storeFile(upload, LESSON_FILES)).id
    },
    show: ({ file }) => ({ file: fileData(file) }),
  }),

  LINK: kind({ apply: applyUrl, show: ({ url }) => ({ url: url! }) }),

  EMBED: kind({
    apply(content, input) {
      applyUrl(content, input)
      if (embedOf(content.url!)) return
      throw invalid('url', 'This page cannot be shown inside a lesson. Add it as a link instead.')
    },
    // A site that has since left the allow-list has no `embed`, and is shown as a link.
    show: ({ url }) => ({ url: url!, embed: embedOf(url!) }),
  }),

  QUIZ: kind(quizContent),
}

type Kinds = typeof CONTENT_KINDS
export type ContentKindName = keyof Kinds

export type ContentData<Name extends ContentKindName = ContentKindName> = {
  [Each in Name]: {
    id: string
    lessonId: string
    kind: Each
    title: string | null
    position: number
    version: number
  } & Awaited<ReturnType<Kinds[Each]['show']>>
}[Name]

export function kindOf({ kind: name }: Content): ContentKind {
  return CONTENT_KINDS[name as ContentKindName]
}

/** Needs its file loaded. */
export async function showContent(content: Content, studentId?: string): Promise<ContentData> {
  const { id, lessonId, kind: name, title, position, version } = content
  const shown = await kindOf(content).show(content, studentId)
  return { id, lessonId, kind: name, title, position, version, ...shown } as ContentData
}
