import { Form } from 'antd'
import { BookOpen, Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { CohortData, CourseData, EnrolmentData } from '#academic'
import type { UserData } from '#core'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { useHolds } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { lessonsDone } from '~client/course_labels'
import { useFormats } from '~client/identity'
import { ProgressBar } from '~client/progress_bar'
import { CoursePicker } from '../course_picker'
import { courseStatus } from '../course_status'

type Props = { course?: CourseData; person?: UserData; cohort?: CohortData }

/** Progress on one course's page, one student's, or one cohort's. */
export default function ProgressGrid({ course, person, cohort }: Props): ReactElement {
  const formats = useFormats()
  const mayEnrol = useHolds('courses.assign') && !cohort && (course?.can.enrol ?? true)
  const given = { courseId: course?.id, studentId: person?.id }

  return (
    <Grid
      route="GET /enrolments"
      noun={person ? 'courses' : 'students'}
      buttons={
        mayEnrol && (
          <DialogButton
            icon={<Plus size={16} />}
            dialog={(onClose) => <EnrolForm {...given} onClose={onClose} />}
          >
            {course ? 'Enrol a student' : 'Enrol on a course'}
          </DialogButton>
        )
      }
      fixed={{ ...given, ...(cohort && { cohortId: cohort.id, active: true }) }}
      live="progress.read"
      filters={[choiceFilter('finished', 'Progress', { false: 'Not finished', true: 'Finished' })]}
      columns={[
        !person && {
          title: 'Student',
          sort: 'student',
          render: ({ student }) => <PersonLink person={student} isReachable />,
        },
        !course && { title: 'Course', sort: 'course', render: courseName },
        {
          title: 'Progress',
          sort: 'percent',
          render: (row) => (
            <>
              <ProgressBar
                percent={row.percent}
                label={`${row.student.name}, ${row.course.title}`}
              />
              <span className="muted">{lessonsDone(row)}</span>
            </>
          ),
        },
        { title: 'Current lesson', render: currentLesson },
        {
          title: 'Last active',
          sort: 'lastActiveAt',
          render: ({ lastActiveAt }) =>
            lastActiveAt ? formats.dateTime(lastActiveAt) : 'Not started',
        },
      ]}
      actions={mayEnrol ? (row) => row.can.delete && <TakeOff enrolment={row} /> : undefined}
      empty={{
        icon: BookOpen,
        title: person ? 'Not on a course yet' : 'Nobody is enrolled yet',
        hint: 'Students are enrolled one by one, or all at once by giving their cohort a course.',
      }}
    />
  )
}

function courseName({ course, active }: EnrolmentData): ReactElement {
  return (
    <>
      {active ? <Link to={`/courses/${course.id}`}>{course.title}</Link> : course.title}{' '}
      {course.status !== 'PUBLISHED' && courseStatus(course)}
    </>
  )
}

function currentLesson({ active, percent, currentLesson: lesson }: EnrolmentData): ReactElement {
  if (percent === 100) return <Status tone="good">Finished</Status>
  return active ? <>{lesson?.title}</> : <Status>No longer enrolled</Status>
}

function EnrolForm({
  onClose,
  ...given
}: DialogProps & Partial<BodyOf<'POST /enrolments'>>): ReactElement {
  return (
    <FormDialog
      title={given.courseId ? 'Enrol a student' : 'Enrol on a course'}
      submitLabel="Enrol"
      doneMessage="Enrolled"
      send={(values: BodyOf<'POST /enrolments'>) =>
        api('POST /enrolments', { body: { ...given, ...values } })
      }
      onClose={onClose}
    >
      {given.courseId ? (
        <Form.Item
          name="studentId"
          label="Student"
          extra="To enrol a whole cohort, edit the cohort and choose this course."
          rules={required('Choose a student.')}
        >
          <RecordPicker route="GET /users" query={{ role: 'STUDENT' }} />
        </Form.Item>
      ) : (
        <Form.Item name="courseId" label="Course" rules={required('Choose a course.')}>
          <CoursePicker />
        </Form.Item>
      )}
    </FormDialog>
  )
}

function TakeOff({ enrolment }: { enrolment: EnrolmentData }): ReactElement {
  const { id, student, course, throughCohort } = enrolment

  return (
    <ConfirmButton
      size="small"
      question={`Take ${student.name} off ${course.title}?`}
      consequence={
        throughCohort
          ? 'Their cohort follows this course, so they keep it until they leave the cohort.'
          : 'They will not be able to open it. Their progress is kept.'
      }
      confirmLabel="Take off"
      send={() => api('DELETE /enrolments/:id', { params: { id } })}
    >
      Take off
    </ConfirmButton>
  )
}
