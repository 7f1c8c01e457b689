import { BookOpen } from 'lucide-react'
import type { ReactNode } from 'react'
import { lessonsDone } from '~client/course_labels'
import { Pill } from '~portal/ui/pill'
import { Row, Rows } from '~portal/ui/row'
import { useOpenCourses } from './use_open_courses'

type Props = { studentId: string; familyIds: string[] }

export default function CourseNews({ studentId, familyIds }: Props): ReactNode {
  const enrolments = useOpenCourses(familyIds).data?.data ?? []
  const own = enrolments.filter((enrolment) => enrolment.studentId === studentId)
  if (own.length === 0) return null

  return (
    <Rows>
      {own.slice(0, 2).map((enrolment) => (
        <Row
          key={enrolment.id}
          icon={BookOpen}
          title={enrolment.course.title}
          details={[lessonsDone(enrolment)]}
          aside={
            <Pill tone={enrolment.percent === 100 ? 'good' : 'brand'}>{enrolment.percent}%</Pill>
          }
          to={`/children/${studentId}?tab=learning`}
        />
      ))}
    </Rows>
  )
}
