import { App, Button, Form, Input } from 'antd'
import type { TextAreaRef } from 'antd/es/input/TextArea'
import { type ReactElement, useRef, useState } from 'react'
import { useParams } from 'react-router'
import type { TemplateData } from '#notifications'
import { ApiForm } from '~admin/kit/form/api_form'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { LeaveWarning } from '~admin/kit/form/leave_warning'
import { required } from '~admin/kit/form/options'
import { inWords } from '~admin/kit/in_words'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { NoSuchPage } from '~admin/shell/dead_ends'
import { api } from '~client/api'
import { useApi } from '~client/use_api'
import { Preview, type Wording } from './preview'

export default function TemplatePage(): ReactElement {
  const { name } = useParams()
  const query = useApi('GET /message-templates')

  return (
    <Loaded query={query}>
      {(templates) => {
        const template = templates.find((each) => each.name === name)
        return template ? <Editor key={name} opened={template} /> : <NoSuchPage />
      }}
    </Loaded>
  )
}

/** `subject.firstName` is "Person’s first name": `subject` is whom the message is about. */
function valueLabel(value: string): string {
  return inWords(value.replace(/^subject\./, 'person.').replace('.', '’s '))
}

function Editor({ opened }: { opened: TemplateData }): ReactElement {
  const { message } = App.useApp()
  // Its own copy, so that a save carries the version that was being edited.
  const [saved, setSaved] = useState(opened)
  const { id, name, version } = saved
  const [form] = Form.useForm<Wording>()
  // Preserved, because the fields leave the page while the History tab is open.
  const subject = Form.useWatch('subject', { form, preserve: true }) ?? saved.subject
  const body = Form.useWatch('body', { form, preserve: true }) ?? saved.body
  const bodyField = useRef<TextAreaRef>(null)

  function adopt({ data }: { data: TemplateData }): void {
    setSaved(data)
    form.setFieldsValue({ subject: data.subject, body: data.body })
    void message.success('Saved')
  }

  function insert(value: string): void {
    const area = bodyField.current!.resizableTextArea!.textArea
    area.setRangeText(`{{${value}}}`, area.selectionStart, area.selectionEnd, 'end')
    form.setFieldValue('body', area.value)
    area.focus()
  }

  const restore = id && (
    <ConfirmButton
      question="Go back to the standard wording?"
      consequence="Your own wording of this message will be deleted."
      confirmLabel="Use the standard wording"
      send={() => api('DELETE /message-templates/:id', { params: { id } })}
      onDone={adopt}
    >
      Use the standard wording
    </ConfirmButton>
  )

  return (
    <>
      <Page
        historyOf={id ?? undefined}
        title={saved.label}
        back={{ to: '/messages?tab=templates', label: 'Templates' }}
        actions={restore}
      >
        <div className="columns">
          <Panel title="Wording">
            <ApiForm
              form={form}
              initialValues={{ subject: opened.subject, body: opened.body }}
              send={(wording: Wording) =>
                id
                  ? api('PATCH /message-templates/:id', {
                      params: { id },
                      body: { ...wording, version },
                    })
                  : api('POST /message-templates', { body: { name, ...wording } })
              }
              onDone={adopt}
              buttons={(isSending) => (
                <Button type="primary" htmlType="submit" loading={isSending}>
                  Save
                </Button>
              )}
            >
              <Form.Item name="subject" label="Subject" rules={required('Enter a subject.')}>
                <Input />
              </Form.Item>
              <Form.Item
                name="body"
                label="Message"
                rules={required('Enter the message.')}
                extra="Choose a value to insert it. It is filled in when the message is sent."
              >
                <Input.TextArea ref={bodyField} rows={8} />
              </Form.Item>
              <div className="template-values row" role="group" aria-label="Insert a value">
                {saved.values.map((value) => (
                  <Button key={value} size="small" onClick={() => insert(value)}>
                    {valueLabel(value)}
                  </Button>
                ))}
              </div>
            </ApiForm>
          </Panel>
          <Preview name={name} subject={subject} body={body} />
        </div>
      </Page>
      {(subject !== saved.subject || body !== saved.body) && (
        <LeaveWarning>Your new wording has not been saved.</LeaveWarning>
      )}
    </>
  )
}
