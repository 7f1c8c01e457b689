import { ArrowRight, BookOpen } from 'lucide-react'
import type { ReactElement } from 'react'
import type { EnrolmentData } from '#academic'
import { lessonsDone } from '~client/course_labels'
import { useMe } from '~client/identity'
import { ProgressBar } from '~client/progress_bar'
import { ButtonLink } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Page } from '~portal/ui/page'
import { Pill } from '~portal/ui/pill'
import { Empty, Loaded } from '~portal/ui/states'
import { LessonSearch } from './lesson_search'
import { useOpenCourses } from './use_open_courses'

export default function LearnPage(): ReactElement {
  return (
    <Page wide title="Learn">
      <Loaded query={useOpenCourses(useMe().id)}>
        {({ data }) =>
          data.length === 0 ? (
            <Card>
              <Empty icon={BookOpen}>No lessons yet. Your teacher will put them here.</Empty>
            </Card>
          ) : (
            <LessonSearch>
              <div className="columns">
                {data.map((enrolment) => (
                  <CourseCard key={enrolment.id} enrolment={enrolment} />
                ))}
              </div>
            </LessonSearch>
          )
        }
      </Loaded>
    </Page>
  )
}

function CourseCard({ enrolment }: { enrolment: EnrolmentData }): ReactElement {
  const { course, percent, currentLesson: lesson } = enrolment

  return (
    <Card title={course.title} aside={percent === 100 && <Pill tone="good">Finished!</Pill>}>
      <ProgressBar percent={percent} label={course.title} />
      <p className="soft">{lessonsDone(enrolment)}</p>
      {lesson && (
        <>
          <p>
            Next: <strong>{lesson.title}</strong>
          </p>
          <ButtonLink large to={`/learn/lessons/${lesson.id}`}>
            {lesson.started ? 'Carry on' : 'Start lesson'}
            <ArrowRight size={24} />
          </ButtonLink>
        </>
      )}
      <ButtonLink look="secondary" to={`/learn/courses/${course.id}`}>
        See all the lessons
      </ButtonLink>
    </Card>
  )
}
