import type { Counts } from '#integrations'
import { counted } from '~client/labels'

/** The API's name for a kind of record, singular or plural, as one of them is called on screen. */
export function recordNoun(kind: string): string {
  return kind
    .replace(/(?:(?<=z)ze)?s$/, '')
    .replace('guardianship', 'guardian link')
    .replace('careNote', 'care note')
}

/** "8 students, 2 cohorts". */
export function countsText(counts: Counts): string {
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .toSorted(([a], [b]) => rank(a) - rank(b))
    .map(([kind, count]) => counted(count, recordNoun(kind), kind === 'quizzes' ? kind : undefined))
    .join(', ')
}

export function rowsText(rows: number[]): string {
  const more = rows.length > 8 ? ' and more' : ''
  return `${rows.length === 1 ? 'row' : 'rows'} ${rows.slice(0, 8).join(', ')}${more}`
}

// Stored counts come back in no particular order.
function rank(kind: string): number {
  return [
    ...[
      'students',
      'guardians',
      'teachers',
      'cohorts',
      'memberships',
      'guardianships',
      'careNotes',
    ],
    ...['courses', 'modules', 'lessons', 'quizzes', 'questions', 'files', 'pictures'],
    ...['debts', 'credits'],
  ].indexOf(kind)
}
