import { Form, Radio, Space } from 'antd'
import type { ReactElement } from 'react'
import type { SessionData } from '#academic'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { Loaded } from '~admin/kit/loaded'
import { Status } from '~admin/kit/status'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { useLateWarnings } from '../timetable/warnings'

export function FindSubstitute({ session }: { session: SessionData }): ReactElement | null {
  if (!useHolds('substitutes.assign') || !session.can.update) return null

  return (
    <DialogButton size="small" dialog={(onClose) => <SubstituteForm {...{ session, onClose }} />}>
      {session.registerTakenAt ? 'Name a substitute' : 'Find a substitute'}
    </DialogButton>
  )
}

function SubstituteForm({
  session,
  onClose,
}: DialogProps & { session: SessionData }): ReactElement {
  const query = useApi('GET /sessions/:id/substitutes', { params: { id: session.id } })
  const formats = useFormats()
  const warn = useLateWarnings()

  return (
    <FormDialog
      title={session.registerTakenAt ? 'Name a substitute' : 'Find a substitute'}
      submitLabel="Assign"
      doneMessage="Substitute assigned"
      send={({ teacherId }: { teacherId: string }) =>
        api('POST /sessions/:id/substitute', {
          params: session,
          body: { teacherId, version: session.version },
        })
      }
      onDone={({ data }) => warn(data.warnings)}
      onClose={onClose}
    >
      <p>
        For {session.cohort.name} on {formats.dateTime(session.startsAt)} alone.{' '}
        {session.registerTakenAt
          ? 'The substitute is told, and is paid for it in the teacher’s place.'
          : 'The substitute and the families are told.'}
      </p>
      <Loaded query={query}>
        {(people) => (
          <Form.Item
            name="teacherId"
            label="Substitute"
            rules={required('Choose who will teach it.')}
            extra={people.length === 0 && 'Nobody else at this centre can teach.'}
          >
            <Radio.Group>
              <Space direction="vertical">
                {people.map(({ id, name, free, reasons }) => (
                  <Radio
                    key={id}
                    value={id}
                    disabled={reasons.some(({ code }) => code === 'TEACHER_CLASH')}
                  >
                    {name} {free && <Status tone="good">Free</Status>}
                    <span className="muted">
                      {reasons.map(({ message }) => message).join(' · ')}
                    </span>
                  </Radio>
                ))}
              </Space>
            </Radio.Group>
          </Form.Item>
        )}
      </Loaded>
    </FormDialog>
  )
}
