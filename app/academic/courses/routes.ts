import { route } from '#shared'

const Courses = () => import('#app/academic/courses/courses_controller')
const Modules = () => import('#app/academic/courses/outline/modules_controller')
const Lessons = () => import('#app/academic/courses/outline/lessons_controller')
const Contents = () => import('#app/academic/courses/contents/contents_controller')
const Enrolments = () => import('#app/academic/courses/enrolments/enrolments_controller')
const Progress = () => import('#app/academic/courses/progress/progress_controller')
const Study = () => import('#app/academic/courses/progress/study_controller')
const HelpRequests = () => import('#app/academic/courses/help/help_requests_controller')

export function courseRoutes(): void {
  route.get('courses', [Courses, 'index'], 'courses.read')
  route.post('courses', [Courses, 'store'], 'courses.manage')
  route.get('courses/:id', [Courses, 'show'], 'courses.read')
  route.patch('courses/:id', [Courses, 'update'], 'courses.manage')
  route.delete('courses/:id', [Courses, 'destroy'], 'courses.manage')
  route.post('courses/:id/copies', [Courses, 'copy'], 'courses.manage')

  route.get('modules', [Modules, 'index'], 'courses.read')
  route.post('modules', [Modules, 'store'], 'courses.manage')
  route.get('modules/:id', [Modules, 'show'], 'courses.read')
  route.patch('modules/:id', [Modules, 'update'], 'courses.manage')
  route.delete('modules/:id', [Modules, 'destroy'], 'courses.manage')
  route.post('modules/:id/copies', [Modules, 'copy'], 'courses.manage')

  route.get('lessons', [Lessons, 'index'], 'courses.read')
  route.post('lessons', [Lessons, 'store'], 'courses.manage')
  route.get('lessons/:id', [Lessons, 'show'], 'courses.read')
  route.patch('lessons/:id', [Lessons, 'update'], 'courses.manage')
  route.delete('lessons/:id', [Lessons, 'destroy'], 'courses.manage')
  route.post('lessons/:id/copies', [Lessons, 'copy'], 'courses.manage')

  route.post('lessons/:id/contents', [Contents, 'store'], 'courses.manage', { upload: 'media' })
  route.patch('contents/:id', [Contents, 'update'], 'courses.manage')
  route.delete('contents/:id', [Contents, 'destroy'], 'courses.manage')

  route.get('enrolments', [Enrolments, 'index'], 'progress.read')
  route.post('enrolments', [Enrolments, 'store'], 'courses.assign')
  route.get('enrolments/:id', [Enrolments, 'show'], 'progress.read')
  route.delete('enrolments/:id', [Enrolments, 'destroy'], 'courses.assign')

  route.post('lessons/:id/completion', [Study, 'complete'], 'lessons.study')
  route.put('lessons/:id/place', [Study, 'keepPlace'], 'lessons.study')
  route.post('lessons/:id/help-requests', [Study, 'askForHelp'], 'lessons.study')
  route.get('help-requests', [HelpRequests, 'index'], 'helpRequests.manage')
  route.delete('help-requests/:id', [HelpRequests, 'destroy'], 'helpRequests.manage')

  route.get('courses/:id/progress', [Progress, 'ofCourse'], 'progress.read')
  route.get('sessions/:id/progress', [Progress, 'ofSession'], 'progress.read')
}
