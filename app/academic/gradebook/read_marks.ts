import { addDays, instantAt } from '#shared'
import Mark from './mark.js'

/** The students' standing marks that were given between two of the centre's days, oldest first. */
export function marksInPeriod(studentIds: string[], from: string, to: string): Promise<Mark[]> {
  return Mark.standing()
    .whereRaw('student_id = any(?)', [studentIds])
    .where('markedAt', '>=', instantAt(from))
    .where('markedAt', '<', instantAt(addDays(to, 1)))
    .orderBy(['markedAt', 'id'])
    .exec()
}

/** The mean of some percentages, to one decimal place. */
export function averageOf(percents: (number | null | undefined)[]): number | null {
  const given = percents.filter((each) => typeof each === 'number')
  if (given.length === 0) return null
  return Math.round((given.reduce((sum, each) => sum + each) * 10) / given.length) / 10
}
