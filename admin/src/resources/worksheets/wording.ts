import type { PageReason } from '#integrations'
import { counted } from '~client/labels'

export const REASON_WORDS: Record<PageReason, [title: string, advice: string]> = {
  NO_CODE: ['No code could be read', 'Say whose it is.'],
  PART: ['Only part of the page was read', 'Check the name on it.'],
  SEVERAL: ['Shows more than one student', 'Discard it, and photograph each page by itself.'],
  REVOKED: ['Its code was cancelled', 'Check who really wrote on it.'],
  NOT_EXPECTED: ['Not expected', 'The student is excused or has left, or the page is an old one.'],
  ALREADY_MARKED: ['Came in after the mark', 'Once it is added, the family can see it.'],
  PLACE_TAKEN: ['Its place was filled by hand', 'Check that the other page is really theirs.'],
  TAKEN_BACK: ['Taken back', 'Say whose it is.'],
  SCANNED_AGAIN: ['Scanned twice', 'The student has the other scan of this page.'],
  BLANK: ['Blank', 'If there is work on it, say whose it is.'],
  REPEAT: ['Uploaded before', 'It was not added a second time.'],
  UNKNOWN_CODE: ['Not one of this centre’s worksheets', 'It was not kept.'],
  OUT_OF_REACH: ['Another teacher’s homework', 'It was not kept. Pass the paper on.'],
  DAMAGED: ['Could not be opened', 'Scan it again.'],
  NO_ROOM: ['The centre’s storage is full', 'Upload it again when there is room.'],
  STOPPED: ['Removed before it was sorted', 'Scan it again.'],
}

/** A link to a picture lasts five minutes, and a teacher may take longer to come to it. */
export const RENEWING_LINKS = { refetchInterval: 4 * 60_000 }

export const worksheetPath = (homeworkId: string): string => `/homework/${homeworkId}/worksheet`

export const pagesInWords = (count: number): string => counted(count, 'page')

export const pageName = ({ number }: { number: number | null }): string =>
  number ? `page ${number}` : 'extra page'

export const missingInWords = (numbers: number[]): string =>
  `${numbers.length === 1 ? 'Page' : 'Pages'} ${numbers.join(', ')} missing`
