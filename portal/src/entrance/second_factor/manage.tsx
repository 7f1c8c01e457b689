import type { ReactElement } from 'react'
import { useSend } from '~client/use_api'
import { CurrentPasswordField } from '~portal/ui/current_password_field'
import { Choice, FieldGroup } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { Notice } from '~portal/ui/notice'
import { CodeField } from '../code_field'

type Props = { required: boolean; recoveryCodesLeft: number; onCodes: (codes: string[]) => void }

export function Manage({ required, recoveryCodesLeft, onCodes }: Props): ReactElement {
  const renew = useSend('POST /me/recovery-codes')
  const remove = useSend('POST /me/second-factor/removal')

  function submit(value: (name: string) => string): void {
    const body = { currentPassword: value('currentPassword'), code: value('code') }
    if (value('change') === 'remove') remove.mutate({ body })
    else renew.mutate({ body }, { onSuccess: ({ data }) => onCodes(data.recoveryCodes) })
  }

  return (
    <>
      <Notice tone={recoveryCodesLeft > 2 ? 'good' : 'warn'}>
        It is on. Recovery codes left: {recoveryCodesLeft}.
      </Notice>
      <Form
        sending={remove.submittedAt > renew.submittedAt ? remove : renew}
        submitLabel="Continue"
        onSubmit={submit}
      >
        <FieldGroup legend="What would you like to do?">
          <Choice
            type="radio"
            name="change"
            value="renew"
            label="Get new recovery codes"
            hint="The old ones stop working."
            defaultChecked
          />
          <Choice
            type="radio"
            name="change"
            value="remove"
            label={required ? 'Move it to a new phone' : 'Turn it off'}
            hint={
              required
                ? 'You set it up again straight away.'
                : 'You can then set it up on a new phone.'
            }
          />
        </FieldGroup>
        <CurrentPasswordField />
        <CodeField orRecovery />
      </Form>
    </>
  )
}
