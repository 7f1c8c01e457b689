import { Alert, Button, Form, Input } from 'antd'
import { type ReactElement, useState } from 'react'
import type { AssignmentDetail } from '#academic'
import { ApiForm } from '~admin/kit/form/api_form'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { hasKeyboard } from '~admin/kit/has_keyboard'
import { Panel } from '~admin/kit/panel'
import { api, type BodyOf } from '~client/api'
import { addDays } from '~client/formats'
import { useFormats } from '~client/identity'
import { CommentField } from '../marking/comment_field'
import { RubricField } from '../marking/rubric_field'
import { useUnsaved } from '../marking/use_unsaved'

type Values = BodyOf<'PUT /homework-assignments/:id/mark'>
type Props = { work: AssignmentDetail; onDone(): void }

export function MarkForm({ work, onDone }: Props): ReactElement {
  // The version is that of the answer which the teacher has seen, whatever has arrived since.
  const [seen, setSeen] = useState(work)
  const [form] = Form.useForm<Values>()
  const { today } = useFormats()
  const { rubric, homework, status } = work
  const isOnPaper = status !== 'HANDED_IN' && status !== 'MARKED'
  const hasNoDay = isOnPaper
    ? !work.handedInOn
    : work.attempts.length === 1 && work.attempts[0]!.onPaper
  const marked = status === 'MARKED' ? work.attempts[0] : undefined
  const unsaved = useUnsaved<Values>(work.id, form)
  // A mark given without the rubric, through the API, is edited as a number.
  const criteria = marked && !marked.rubricMarks ? undefined : rubric?.criteria

  function finish({ data }: { data: AssignmentDetail }): void {
    setSeen(data)
    unsaved.forget()
    onDone()
  }

  return (
    <div
      onKeyDown={(event) =>
        event.key === 'Enter' &&
        (event.ctrlKey || event.metaKey) &&
        event.currentTarget.contains(event.target as Node) &&
        form.submit()
      }
    >
      <Panel title={isOnPaper ? 'Mark work on paper' : 'Mark'}>
        {work.version > seen.version && (
          <Alert
            className="form-problem"
            type="warning"
            showIcon
            message="This has changed since you opened it."
            action={
              <Button size="small" onClick={() => setSeen(work)}>
                I have seen it
              </Button>
            }
          />
        )}
        <ApiForm
          form={form}
          initialValues={{
            score: marked?.score ?? undefined,
            levels: criteria?.map(({ levels }, index) =>
              levels.findIndex(({ label }) => label === marked?.rubricMarks?.[index]?.level)
            ),
            comment: marked?.comment,
            handedInOn: work.handedInOn ?? (work.dueOn < today() ? work.dueOn : today()),
            ...unsaved.values,
          }}
          send={(body: Values) =>
            api('PUT /homework-assignments/:id/mark', {
              params: work,
              body: { ...body, version: seen.version },
            })
          }
          onDone={finish}
          buttons={(isSending) => (
            <Button type="primary" htmlType="submit" block loading={isSending}>
              Save and next
            </Button>
          )}
        >
          {criteria ? (
            <Form.Item
              name="levels"
              rules={[
                {
                  validator: async (_, levels: number[]) => {
                    if (levels.includes(-1)) throw new Error('Choose a level for each criterion.')
                  },
                },
              ]}
              validateTrigger={[]}
            >
              <RubricField criteria={criteria} outOf={homework.points} />
            </Form.Item>
          ) : (
            <Form.Item
              name="score"
              label={`Mark, out of ${homework.points}`}
              rules={required('Give a mark.')}
            >
              <DecimalInput autoFocus={hasKeyboard()} keyboard={false} size="large" />
            </Form.Item>
          )}
          <Form.Item name="comment" label="Comment">
            <CommentField />
          </Form.Item>
          {hasNoDay && (
            <Form.Item name="handedInOn" label="Handed in on" rules={required('Enter the day.')}>
              <Input type="date" />
            </Form.Item>
          )}
        </ApiForm>
        {!isOnPaper && (
          <div className="marking-more row">
            {homework.status !== 'CLOSED' && (
              <DialogButton
                dialog={(onClose) => (
                  <RedoForm
                    work={seen}
                    comment={form.getFieldValue('comment')}
                    onDone={finish}
                    onClose={onClose}
                  />
                )}
              >
                Ask for another try
              </DialogButton>
            )}
            {marked && (
              <ConfirmButton
                question="Remove this mark?"
                consequence={`${work.student.name} and their guardians will no longer see it, or its comment.`}
                confirmLabel="Remove mark"
                send={() => api('DELETE /homework-assignments/:id/mark', { params: work })}
                onDone={({ data }) => setSeen(data)}
              >
                Remove mark
              </ConfirmButton>
            )}
          </div>
        )}
      </Panel>
    </div>
  )
}

type RedoProps = DialogProps & {
  work: AssignmentDetail
  comment?: string
  onDone(result: { data: AssignmentDetail }): void
}

function RedoForm({ work, comment, ...events }: RedoProps): ReactElement {
  const { today } = useFormats()
  return (
    <FormDialog
      title={`Ask ${work.student.name} for another try`}
      submitLabel="Send it back"
      initialValues={{ comment, dueOn: addDays(today(), 7) }}
      send={(body: BodyOf<'POST /homework-assignments/:id/redo'>) =>
        api('POST /homework-assignments/:id/redo', {
          params: work,
          body: { ...body, version: work.version },
        })
      }
      {...events}
    >
      <Form.Item name="comment" label="What to change" rules={required('Say what to change.')}>
        <Input.TextArea autoFocus rows={4} />
      </Form.Item>
      <Form.Item name="dueOn" label="By" rules={required('Enter the day.')}>
        <Input type="date" />
      </Form.Item>
    </FormDialog>
  )
}
