import { Form, Input } from 'antd'
import type { ReactElement } from 'react'
import type { SessionMode } from '#academic'
import { optionsFrom } from '~admin/kit/form/options'
import { RecordPicker } from '~admin/kit/form/record_picker'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { holdsCentreWide } from '~admin/shell/access'
import { useMe } from '~client/identity'
import { MODE_LABELS } from '~client/labels'
import { TEACHERS } from '../cohorts/teachers'

export type ArrangementValues = {
  teacherId?: string | null
  roomId?: string | null
  topic?: string | null
  mode: SessionMode
  joinUrl?: string | null
}

type Props = { needsTeacher?: boolean; isFixed?: boolean }

/** What the forms for a session and for a schedule share. */
export function ArrangementFields({ needsTeacher, isFixed }: Props): ReactElement {
  const me = useMe()
  const form = Form.useFormInstance<ArrangementValues>()
  const mode = Form.useWatch('mode', form) ?? 'IN_PERSON'

  return (
    <>
      <div className="field-row">
        {holdsCentreWide(me, 'sessions.manage') && (
          <Form.Item name="teacherId" label="Teacher">
            <RecordPicker
              route="GET /users"
              query={TEACHERS}
              placeholder="The cohort’s own"
              allowClear={!needsTeacher}
              disabled={isFixed}
            />
          </Form.Item>
        )}
        <Form.Item name="roomId" label="Room">
          <RecordPicker route="GET /rooms" allowClear disabled={isFixed} />
        </Form.Item>
      </div>
      <Form.Item name="mode" label="Held" required>
        <RadioChoices options={optionsFrom(MODE_LABELS)} disabled={isFixed} />
      </Form.Item>
      {mode !== 'IN_PERSON' && (
        <Form.Item
          name="joinUrl"
          label="Join link"
          extra="From Teams, Zoom, Chime or another service. Only its students, their guardians and its own staff see it."
        >
          <Input type="url" placeholder="https://" disabled={isFixed} />
        </Form.Item>
      )}
      <Form.Item name="topic" label="Topic">
        <Input />
      </Form.Item>
    </>
  )
}
