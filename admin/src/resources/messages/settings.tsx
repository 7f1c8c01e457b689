import { App, Button, Checkbox, Form, Input, Select } from 'antd'
import type { ReactElement } from 'react'
import type { CategoryData, PreferencesData } from '#notifications'
import { ApiForm } from '~admin/kit/form/api_form'
import { required } from '~admin/kit/form/options'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { api } from '~client/api'
import {
  channelNotes,
  EMAIL_LABELS,
  QUIET_HELP,
  USUAL_QUIET_HOURS,
} from '~client/notification_settings'
import { useApi } from '~client/use_api'
import './messages.css'
import { PushDevices } from './push_devices'

type Props = { saved: PreferencesData }
type Values = Pick<PreferencesData, 'categories' | 'quietHours'> & { isQuiet: boolean }

export default function NotificationSettings(): ReactElement {
  return (
    <Page
      title="Notification settings"
      subtitle="Everything shows under the bell, whatever you choose here."
      back={{ to: '/notifications', label: 'Notifications' }}
    >
      <Loaded query={useApi('GET /me/notification-preferences')}>
        {(saved) => (
          <div className="notification-settings stack">
            <PushDevices preferences={saved} />
            <Choices saved={saved} />
          </div>
        )}
      </Loaded>
    </Page>
  )
}

function Choices({ saved }: Props): ReactElement {
  const { message } = App.useApp()
  const [form] = Form.useForm<Values>()
  const isQuiet = Form.useWatch('isQuiet', form)

  function send(values: Values): Promise<unknown> {
    const categories = saved.categories.map(({ name }, at) => ({
      ...values.categories?.[at],
      name,
    }))
    const quietHours = values.isQuiet ? values.quietHours : null
    return api('PATCH /me/notification-preferences', { body: { categories, quietHours } })
  }

  return (
    <Panel title="What you are told">
      <p className="muted">{channelNotes(saved).join(' ')}</p>
      <ApiForm
        form={form}
        initialValues={{
          categories: saved.categories,
          isQuiet: saved.quietHours !== null,
          quietHours: saved.quietHours ?? USUAL_QUIET_HOURS,
        }}
        send={send}
        onDone={() => void message.success('Saved')}
        buttons={(isSending) => (
          <Button type="primary" htmlType="submit" loading={isSending}>
            Save
          </Button>
        )}
      >
        {saved.categories.map((category, at) => (
          <Category key={category.name} {...{ category, at, saved }} />
        ))}
        <Form.Item
          name="isQuiet"
          valuePropName="checked"
          extra={QUIET_HELP}
          className="quiet-hours"
        >
          <Checkbox>Quiet hours</Checkbox>
        </Form.Item>
        {isQuiet && (
          <>
            <div className="field-row">
              <Form.Item
                name={['quietHours', 'from']}
                label="From"
                rules={required('Enter a time.')}
              >
                <Input type="time" />
              </Form.Item>
              <Form.Item
                name={['quietHours', 'to']}
                label="Until"
                rules={required('Enter a time.')}
              >
                <Input type="time" />
              </Form.Item>
            </div>
            <Form.Item name={['quietHours', 'email']} valuePropName="checked">
              <Checkbox>Hold e-mail too</Checkbox>
            </Form.Item>
          </>
        )}
      </ApiForm>
    </Panel>
  )
}

function Category({
  category: { label, help, emailChoices },
  at,
  saved: { configured },
}: Props & { category: CategoryData; at: number }): ReactElement {
  const tick = (field: string, words: string): ReactElement => (
    <Form.Item name={['categories', at, field]} valuePropName="checked" noStyle>
      <Checkbox>{words}</Checkbox>
    </Form.Item>
  )

  return (
    <div className="message-category" role="group" aria-label={label}>
      <div>
        <strong>{label}</strong>
        <div className="muted">{help}</div>
      </div>
      <div className="row">
        {configured.PUSH && tick('push', 'Devices')}
        {configured.SMS && tick('sms', 'Text')}
        {emailChoices.length === 1 ? (
          <span className="always muted">Always e-mailed</span>
        ) : (
          <Form.Item name={['categories', at, 'email']} noStyle>
            <Select
              aria-label="E-mail"
              options={emailChoices.map((value) => ({
                value,
                label: value === 'IMMEDIATE' ? 'E-mail straight away' : EMAIL_LABELS[value],
              }))}
            />
          </Form.Item>
        )}
      </div>
    </div>
  )
}
