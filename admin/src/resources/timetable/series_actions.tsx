import { Button, Form, Radio } from 'antd'
import { type ReactElement, useState } from 'react'
import type { SessionData } from '#academic'
import { Dialog } from '~admin/kit/dialog'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { optionsFrom } from '~admin/kit/form/options'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { ScheduleForm } from '../schedules/form'
import { SessionForm } from './form'

const SCOPES = {
  one: 'This session',
  following: 'This and the following sessions',
  all: 'All sessions of its schedule',
}
type Scope = keyof typeof SCOPES

type Props = DialogProps & { session: SessionData }

export function EditSession({ session, onClose }: Props): ReactElement {
  const [scope, setScope] = useState<Scope | undefined>(
    session.can.changeSeries ? undefined : 'one'
  )
  return scope === 'one' ? (
    <SessionForm session={session} onClose={onClose} />
  ) : (
    <EditSeries {...{ session, scope, onClose }} onChoose={setScope} />
  )
}

type SeriesProps = Props & { scope?: Scope; onChoose(scope: Scope): void }

function EditSeries({ session, scope, onChoose, onClose }: SeriesProps): ReactElement {
  const { data, error } = useApi('GET /schedules/:id', { params: { id: session.scheduleId! } })
  if (scope && data) {
    const from = scope === 'following' ? session.occursOn! : undefined
    return <ScheduleForm schedule={data.data} from={from} onClose={onClose} />
  }

  return (
    <Dialog title="What do you want to edit?" width={440} footer={null} onCancel={onClose}>
      <div className="stack">
        {(Object.keys(SCOPES) as Scope[]).map((each) => (
          <Button key={each} loading={each === scope && !error} onClick={() => onChoose(each)}>
            {SCOPES[each]}
          </Button>
        ))}
        {error && <p role="alert">{error.message}</p>}
      </div>
    </Dialog>
  )
}

export function CancelSession({ session, onClose }: Props): ReactElement {
  const formats = useFormats()
  const [form] = Form.useForm<{ scope?: Scope }>()
  const scope = Form.useWatch('scope', form) ?? 'one'
  const when = formats.dateTime(session.startsAt)
  const what = {
    one: `${session.cohort.name} on ${when} will show as cancelled, and its teacher and room will be free.`,
    following: `Every session of this schedule from ${when} on is cancelled, unless it has a register.`,
    all: 'Every session of this schedule, past or coming, is cancelled, unless it has a register.',
  }

  const send = (): Promise<unknown> =>
    scope === 'one'
      ? api('DELETE /sessions/:id', { params: session })
      : api('DELETE /schedules/:id', {
          params: { id: session.scheduleId! },
          query: { from: scope === 'following' ? session.occursOn : undefined },
        })

  return (
    <FormDialog
      title="Cancel this session?"
      submitLabel={scope === 'one' ? 'Cancel the session' : 'Cancel the sessions'}
      doneMessage={scope === 'one' ? 'Session cancelled' : 'Sessions cancelled'}
      danger
      width={440}
      initialValues={{ scope: 'one' }}
      {...{ form, send, onClose }}
    >
      {session.can.changeSeries && (
        <Form.Item name="scope">
          <Radio.Group
            aria-label="What to cancel"
            style={{ display: 'grid', gap: 8 }}
            options={optionsFrom(SCOPES)}
          />
        </Form.Item>
      )}
      <p>
        {what[scope]} Families are told of any that is still to come. A cancelled session can be
        restored from its page.
      </p>
    </FormDialog>
  )
}
