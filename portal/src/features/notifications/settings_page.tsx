import { type ReactElement, useState } from 'react'
import type { CategoryData, EmailChoice, PreferencesData } from '#notifications'
import {
  channelNotes,
  EMAIL_LABELS,
  QUIET_HELP,
  USUAL_QUIET_HOURS,
} from '~client/notification_settings'
import { useApi, useSend } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { Choice, SelectField, TextField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Notice } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { Loaded } from '~portal/ui/states'
import { PushCard } from './push_card'
import styles from './notifications.module.css'

type Props = { saved: PreferencesData }

export default function SettingsPage(): ReactElement {
  return (
    <Page
      title="Notification settings"
      lead="Everything shows in the app, whatever you choose here."
      back={{ to: '/notifications', label: 'Notifications' }}
    >
      <Loaded query={useApi('GET /me/notification-preferences')}>
        {({ data }) =>
          isMailed(data) || data.configured.SMS || data.configured.PUSH ? (
            <>
              <PushCard preferences={data} />
              <Choices saved={data} />
            </>
          ) : (
            <Notice>
              There is nothing to choose: the centre sends you news only here, under Notifications.
            </Notice>
          )
        }
      </Loaded>
    </Page>
  )
}

function isMailed({ configured, email }: PreferencesData): boolean {
  return configured.EMAIL && Boolean(email)
}

function Choices({ saved }: Props): ReactElement {
  const save = useSend('PATCH /me/notification-preferences')
  const [isQuiet, setQuiet] = useState(saved.quietHours !== null)
  const hours = saved.quietHours ?? USUAL_QUIET_HOURS

  function submit(value: (name: string) => string): void {
    const categories = saved.categories.map(({ name }) => ({
      name,
      email: (value(`${name}.email`) || undefined) as EmailChoice | undefined,
      sms: saved.configured.SMS ? Boolean(value(`${name}.sms`)) : undefined,
      push: saved.configured.PUSH ? Boolean(value(`${name}.push`)) : undefined,
    }))
    const quietHours = {
      from: value('quietHours.from'),
      to: value('quietHours.to'),
      email: Boolean(value('quietHours.email')),
    }
    save.mutate({ body: { categories, quietHours: isQuiet ? quietHours : null } })
  }

  return (
    <Card title="What you are told">
      {channelNotes(saved).map((note) => (
        <p key={note} className="soft">
          {note}
        </p>
      ))}
      <div onChange={save.reset}>
        <Form sending={save} submitLabel="Save" onSubmit={submit}>
          {saved.categories.map((category) => (
            <Category key={category.name} category={category} saved={saved} />
          ))}
          <Choice
            type="checkbox"
            name="quietHours"
            label="Quiet hours"
            hint={QUIET_HELP}
            checked={isQuiet}
            onChange={({ target }) => setQuiet(target.checked)}
          />
          {isQuiet && (
            <>
              <div className={styles.controls}>
                <TextField
                  type="time"
                  name="quietHours.from"
                  label="From"
                  defaultValue={hours.from}
                />
                <TextField type="time" name="quietHours.to" label="Until" defaultValue={hours.to} />
              </div>
              <Choice
                type="checkbox"
                name="quietHours.email"
                label="Hold e-mail too"
                defaultChecked={hours.email}
              />
            </>
          )}
          {save.isSuccess && (
            <Notice tone="good" role="status">
              Saved.
            </Notice>
          )}
        </Form>
      </div>
    </Card>
  )
}

function Category({ category, saved }: Props & { category: CategoryData }): ReactElement {
  const { name, label, help, emailChoices, email, sms, push } = category
  const isFixed = emailChoices.length === 1

  return (
    <fieldset className={styles.category}>
      <legend>{label}</legend>
      <p className="soft">
        {help} {isFixed && isMailed(saved) && 'These e-mails cannot be turned off.'}
      </p>
      <div className={styles.controls}>
        {!isFixed && isMailed(saved) && (
          <SelectField
            name={`${name}.email`}
            label="E-mail"
            defaultValue={email}
            options={emailChoices.map((value) => ({ value, label: EMAIL_LABELS[value] }))}
          />
        )}
        {saved.configured.PUSH && (
          <Choice type="checkbox" name={`${name}.push`} label="Devices" defaultChecked={push} />
        )}
        {saved.configured.SMS && (
          <Choice type="checkbox" name={`${name}.sms`} label="Text" defaultChecked={sms} />
        )}
      </div>
    </fieldset>
  )
}
