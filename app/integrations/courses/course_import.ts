import type { ImportKind } from '../imports/import_kind.js'
import { requireCourses } from '../questions/require_courses.js'
import { requireOneCartridge } from './cartridge_limits.js'

export const courseImport: ImportKind = {
  needs: 'courses.manage',
  examples: {
    'example-course.imscc': async () => (await import('./example.js')).exampleCartridge(),
  },
  requireWithinLimits: requireOneCartridge,
  // The course is new, and imports take turns already.
  lock: async () => {},

  async planInParts(files, { encoding }) {
    requireCourses()
    requireOneCartridge(files.map((file) => ('bytes' in file ? file.bytes.length : file.size)))
    const { planCourse } = await import('./plan_course.js')
    return planCourse(files[0]!, encoding)
  },
}
