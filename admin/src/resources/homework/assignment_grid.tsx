import { Checkbox, Form, Input } from 'antd'
import { NotebookPen } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { AssignmentData } from '#academic'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { choiceFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { LinkButton } from '~admin/kit/link_button'
import { api, type BodyOf } from '~client/api'
import { useFormats } from '~client/identity'
import { WORK_STATUS_LABELS } from '~client/marking_labels'
import { piecePath } from '../marking/paths'
import { WorkState } from '../marking/work_state'

/** One homework's students. */
export function AssignmentGrid({ homeworkId }: { homeworkId: string }): ReactElement {
  const formats = useFormats()
  const pathOf = ({ id }: AssignmentData): string =>
    `${piecePath('HOMEWORK', id)}?workId=${homeworkId}`

  return (
    <Grid
      route="GET /homework-assignments"
      noun="students"
      live="homework.read"
      fixed={{ homeworkId }}
      filters={[choiceFilter('status', 'Status', WORK_STATUS_LABELS)]}
      columns={[
        {
          title: 'Student',
          sort: 'student',
          render: (row) => <Link to={pathOf(row)}>{row.student.name}</Link>,
        },
        {
          title: 'Status',
          render: (row) => (
            <>
              <WorkState {...row} />
              {row.dueOn !== row.homework.dueOn && (
                <div className="muted">Due {formats.date(row.dueOn)}</div>
              )}
            </>
          ),
        },
        {
          title: 'Mark',
          sort: 'score',
          numeric: true,
          render: ({ score, homework }) => score !== null && `${score} / ${homework.points}`,
        },
      ]}
      actions={(row) => (
        <>
          {row.can.mark && row.status !== 'MARKED' && (
            <LinkButton size="small" to={pathOf(row)}>
              {row.status === 'HANDED_IN' ? 'Mark' : 'Mark on paper'}
            </LinkButton>
          )}
          {row.can.update && (
            <DialogButton
              size="small"
              dialog={(onClose) => <ArrangementForm assignment={row} onClose={onClose} />}
            >
              Extend or excuse
            </DialogButton>
          )}
        </>
      )}
      empty={{
        icon: NotebookPen,
        title: 'Nobody has this yet',
        hint: 'A student who joins the cohort before it is due will get it.',
      }}
    />
  )
}

function ArrangementForm({
  assignment,
  onClose,
}: DialogProps & { assignment: AssignmentData }): ReactElement {
  const { student, homework, extendedDueOn, status, version } = assignment
  const formats = useFormats()

  return (
    <FormDialog
      title={`${homework.title}, for ${student.name}`}
      doneMessage="Saved"
      initialValues={{ extendedDueOn, excused: status === 'EXCUSED' }}
      send={(body: BodyOf<'PATCH /homework-assignments/:id'>) =>
        api('PATCH /homework-assignments/:id', { params: assignment, body: { ...body, version } })
      }
      onClose={onClose}
    >
      <Form.Item
        name="extendedDueOn"
        label="More time, until"
        extra={`For the others it is due on ${formats.day(homework.dueOn)}.`}
      >
        <Input type="date" autoFocus />
      </Form.Item>
      <Form.Item
        name="excused"
        valuePropName="checked"
        extra="It will not count as missing, and any mark is left out."
      >
        <Checkbox>Excuse from this homework</Checkbox>
      </Form.Item>
    </FormDialog>
  )
}
