import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { lessonsDone } from '~client/course_labels'
import { Card } from '~portal/ui/card'
import { dotted, Row, Rows } from '~portal/ui/row'
import { useToDos } from '../to_dos/use_to_dos'
import { useOpenCourses } from './use_open_courses'

/** Keeps each course's next lesson one tap away, when something else is the next thing to do. */
export default function KeepLearning({ studentId }: { studentId: string }): ReactNode {
  const nextThing = useToDos(studentId).data?.[0]
  const enrolments = useOpenCourses(studentId).data?.data.filter(
    ({ currentLesson: lesson }) => lesson && nextThing?.to !== `/learn/lessons/${lesson.id}`
  )
  if (!enrolments?.length) return null

  return (
    <Card title="Keep learning">
      <Rows>
        {enrolments.map((enrolment) => (
          <Row
            key={enrolment.id}
            icon={Play}
            title={enrolment.currentLesson!.title}
            details={[dotted(enrolment.course.title, `${lessonsDone(enrolment)} done`)]}
            to={`/learn/lessons/${enrolment.currentLesson!.id}`}
          />
        ))}
      </Rows>
    </Card>
  )
}
