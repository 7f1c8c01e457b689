import { Eye } from 'lucide-react'
import type { ReactElement } from 'react'
import { useNavigate, useParams } from 'react-router'
import type { CourseData, CourseStatus } from '#academic'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { UrlTabs } from '~admin/kit/url_tabs'
import { api } from '~client/api'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import { courseStatus } from './course_status'
import { CourseForm } from './form'
import { Outline } from './outline/outline'
import ProgressGrid from './progress/progress_grid'

export default function CoursePage(): ReactElement {
  const query = useApi('GET /courses/:id', { params: { id: useParams().id! } })

  return (
    <Loaded query={query}>
      {(course) => (
        <Page
          title={course.title}
          badge={courseStatus(course)}
          subtitle={[
            counted(course.lessonCount, 'lesson'),
            counted(course.figures?.students ?? 0, 'student'),
            course.inOrder && 'Unlocks in order',
            course.teacher?.name,
          ]
            .filter(Boolean)
            .join(' · ')}
          back={{ to: '/courses', label: 'Courses' }}
          actions={<CourseActions course={course} />}
        >
          <UrlTabs
            historyOf={course.id}
            tabs={[
              { key: 'outline', label: 'Outline', content: <Outline course={course} /> },
              { key: 'students', label: 'Students', content: <ProgressGrid course={course} /> },
            ]}
          />
        </Page>
      )}
    </Loaded>
  )
}

type Step = { label: string; to: CourseStatus; consequence: string }

function stepsFrom({ status, figures, lessonCount }: CourseData): Step[] {
  const students = counted(figures?.students ?? 0, 'student')
  const closed = `Its ${students} will not be able to open it. Their progress is kept.`
  const archive: Step = { label: 'Archive', to: 'ARCHIVED', consequence: closed }
  const opened = `${counted(lessonCount, 'lesson')} will be open to its ${students}, and to any who join.`

  if (status === 'DRAFT')
    return [archive, { label: 'Publish', to: 'PUBLISHED', consequence: opened }]
  if (status === 'PUBLISHED')
    return [{ label: 'Unpublish', to: 'DRAFT', consequence: closed }, archive]
  return [{ label: 'Restore', to: 'DRAFT', consequence: 'It becomes a draft again.' }]
}

function CourseActions({ course }: { course: CourseData }): ReactElement {
  const navigate = useNavigate()

  return (
    <>
      <LinkButton to={`/courses/${course.id}/preview`} icon={<Eye size={16} />}>
        Preview as a student
      </LinkButton>
      {course.can.updateOutline && (
        <DialogButton dialog={(onClose) => <CourseForm course={course} onClose={onClose} />}>
          Edit
        </DialogButton>
      )}
      {course.can.copy && (
        <ConfirmButton
          isConstructive
          question={`Duplicate ${course.title}?`}
          consequence="The copy is a draft with the same lessons and no students."
          confirmLabel="Duplicate"
          send={() => api('POST /courses/:id/copies', { params: course })}
          onDone={({ data }) => navigate(`/courses/${data.id}`)}
        >
          Duplicate
        </ConfirmButton>
      )}
      {course.can.update &&
        stepsFrom(course).map(({ label, to, consequence }) => (
          <ConfirmButton
            key={label}
            type={to === 'PUBLISHED' ? 'primary' : 'default'}
            isConstructive={to === 'PUBLISHED' || course.status === 'ARCHIVED'}
            question={`${label} ${course.title}?`}
            consequence={consequence}
            confirmLabel={label}
            send={() => api('PATCH /courses/:id', { params: course, body: { status: to } })}
          >
            {label}
          </ConfirmButton>
        ))}
    </>
  )
}
