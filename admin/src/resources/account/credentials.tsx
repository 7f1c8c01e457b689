import { Button, Form, Input } from 'antd'
import type { ReactElement } from 'react'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { api, type BodyOf } from '~client/api'
import { secondFactorPage } from '~client/query_client'
import { useApi } from '~client/use_api'
import { CurrentPassword } from './current_password'

export function Credentials(): ReactElement {
  return (
    <Panel title="Signing in" flush>
      <Loaded query={useApi('GET /me/account')}>
        {({ identifier, email, pendingEmail, secondFactor, can }) => (
          <ul className="items">
            <Item title="Password" detail={`You sign in as ${identifier}`}>
              <DialogButton dialog={(onClose) => <PasswordForm onClose={onClose} />}>
                Change password
              </DialogButton>
            </Item>
            <Item
              title="E-mail"
              detail={
                <>
                  <div>{email ?? 'None'}</div>
                  {pendingEmail && <div>Waiting for you to confirm {pendingEmail}</div>}
                  {!can.changeEmail && (
                    <div>No mail is set up, so an admin changes it in People.</div>
                  )}
                </>
              }
            >
              {can.changeEmail && (
                <DialogButton dialog={(onClose) => <EmailForm onClose={onClose} />}>
                  Change e-mail
                </DialogButton>
              )}
            </Item>
            <Item
              title="Second factor"
              detail={
                secondFactor.enabled
                  ? `On. Recovery codes left: ${secondFactor.recoveryCodesLeft}`
                  : 'Off. Add a code from your phone to your password.'
              }
            >
              <Button href={secondFactorPage()}>
                {secondFactor.enabled ? 'Manage' : 'Set up'}
              </Button>
            </Item>
          </ul>
        )}
      </Loaded>
    </Panel>
  )
}

function PasswordForm({ onClose }: DialogProps): ReactElement {
  return (
    <FormDialog
      title="Change password"
      doneMessage="Password changed"
      send={(body: BodyOf<'PUT /me/password'>) => api('PUT /me/password', { body })}
      onClose={onClose}
    >
      <p>This signs out your other devices and revokes your API tokens.</p>
      <CurrentPassword />
      <Form.Item
        name="password"
        label="New password"
        extra="At least 8 characters. A few words together work well."
        rules={required('Enter a new password.')}
      >
        <Input.Password autoComplete="new-password" />
      </Form.Item>
    </FormDialog>
  )
}

function EmailForm({ onClose }: DialogProps): ReactElement {
  return (
    <FormDialog
      title="Change e-mail"
      submitLabel="Send the link"
      doneMessage="A link is on its way to the new address"
      send={(body: BodyOf<'POST /me/email-change'>) => api('POST /me/email-change', { body })}
      onClose={onClose}
    >
      <p>Nothing changes until you open the link that is sent to the new address.</p>
      <Form.Item name="email" label="New e-mail" rules={required('Enter the new address.')}>
        <Input type="email" autoComplete="email" />
      </Form.Item>
      <CurrentPassword />
    </FormDialog>
  )
}
