import { useQuery } from '@tanstack/react-query'
import { Form, Input } from 'antd'
import { Megaphone } from 'lucide-react'
import type { ReactElement } from 'react'
import { CheckboxChoices } from '~admin/kit/form/checkbox_choices'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { holdsCentreWide } from '~admin/shell/access'
import { api, type BodyOf } from '~client/api'
import { useMe } from '~client/identity'
import { counted } from '~client/labels'
import { audienceLabels } from './audience'

type Values = BodyOf<'POST /announcements'>
type Props = { cohortId?: string }

export function NewAnnouncementButton({ cohortId }: Props): ReactElement {
  return (
    <DialogButton
      type="primary"
      icon={<Megaphone size={16} />}
      dialog={(onClose) => <NewAnnouncement cohortId={cohortId} onClose={onClose} />}
    >
      New announcement
    </DialogButton>
  )
}

function NewAnnouncement({ cohortId: given, onClose }: DialogProps & Props): ReactElement {
  const me = useMe()
  const reachesAll = holdsCentreWide(me, 'announcements.send')
  const [form] = Form.useForm<Values>()
  const to = {
    cohortId: Form.useWatch('cohortId', form),
    audiences: Form.useWatch('audiences', form),
  }

  const { data } = useQuery({
    queryKey: ['POST /announcements/preview', to],
    queryFn: () => api('POST /announcements/preview', { body: to }),
    enabled: Boolean(to.audiences?.length && (to.cohortId || reachesAll)),
  })
  const count = data?.data.recipients
  const groups = Object.entries(audienceLabels(Boolean(to.cohortId)))
    .filter(([value]) => reachesAll || value !== 'STAFF')
    .map(([value, label]) => ({ value, label }))

  return (
    <FormDialog
      title="New announcement"
      submitLabel={count ? `Send to ${counted(count, 'person', 'people')}` : 'Send'}
      doneMessage="Sent"
      form={form}
      initialValues={{ cohortId: given, audiences: ['GUARDIANS'] }}
      send={(body: Values) => api('POST /announcements', { body })}
      onClose={onClose}
    >
      <Form.Item
        name="cohortId"
        label="Cohort"
        rules={reachesAll ? [] : required('Choose one of your cohorts.')}
      >
        <RecordPicker
          route="GET /cohorts"
          query={reachesAll ? {} : { teacherId: me.id }}
          allowClear={reachesAll}
          placeholder={reachesAll ? 'The whole centre' : 'One of your cohorts'}
        />
      </Form.Item>
      <Form.Item name="audiences" label="To" rules={required('Choose who it is for.')}>
        <CheckboxChoices label="To" options={groups} />
      </Form.Item>
      <Form.Item name="title" label="Title" rules={required('Give it a title.')}>
        <Input maxLength={150} />
      </Form.Item>
      <Form.Item
        name="body"
        label="Message"
        rules={required('Write the message.')}
        extra="Each person gets it in the app, and by e-mail, text or push as they have chosen."
      >
        <Input.TextArea rows={6} maxLength={5000} />
      </Form.Item>
    </FormDialog>
  )
}
