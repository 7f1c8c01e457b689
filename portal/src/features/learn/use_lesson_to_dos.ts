import { BookOpen } from 'lucide-react'
import { useCan, useFormats } from '~client/identity'
import type { ToDos } from '~portal/shell/feature'
import { useOpenCourses } from './use_open_courses'

export function useLessonToDos(studentId: string): ToDos {
  const formats = useFormats()
  const query = useOpenCourses(studentId)
  const enrolments = useCan('progress.read') ? query.data?.data : []

  return {
    ...query,
    data: enrolments?.flatMap(({ course, currentLesson: lesson }) =>
      lesson
        ? {
            to: `/learn/lessons/${lesson.id}`,
            icon: BookOpen,
            title: lesson.title,
            note: lesson.today ? `Today’s lesson in ${course.title}` : course.title,
            action: lesson.started ? 'Carry on' : 'Start lesson',
            dueOn: lesson.today ? formats.today() : undefined,
          }
        : []
    ),
  }
}
