import { Form, Input, Select } from 'antd'
import { KeyRound } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { CopyField } from '~admin/kit/copy_field'
import { EmptyState } from '~admin/kit/empty_state'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { ShownOnceDialog } from '~admin/kit/shown_once_dialog'
import { api, type BodyOf, type DataOf } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { CurrentPassword } from './current_password'

type Token = DataOf<'GET /me/api-tokens'>[number]

const LIFETIMES = [7, 30, 90, 365].map((days) => ({ value: days, label: `${days} days` }))

export function ApiTokens(): ReactElement {
  const [made, setMade] = useState<string>()
  const forget = (): void => setMade(undefined)
  const actions = (
    <>
      <a href="/reference">API reference</a>
      <DialogButton
        size="small"
        dialog={(onClose) => <TokenForm onClose={onClose} onMade={setMade} />}
      >
        New token
      </DialogButton>
    </>
  )

  return (
    <Panel title="API tokens" action={actions} flush>
      <Loaded query={useApi('GET /me/api-tokens')}>
        {(tokens) =>
          tokens.length > 0 ? (
            <ul className="items">
              {tokens.map((token) => (
                <TokenLine key={token.id} token={token} />
              ))}
            </ul>
          ) : (
            <EmptyState
              icon={KeyRound}
              title="No tokens"
              hint="Make one to let another program use this centre’s records as you."
            />
          )
        }
      </Loaded>

      {made && (
        <ShownOnceDialog title="Copy your token" onClose={forget}>
          <p>It is not shown again. Keep it as safe as your password.</p>
          <CopyField label="API token" value={made} />
        </ShownOnceDialog>
      )}
    </Panel>
  )
}

function TokenLine({ token }: { token: Token }): ReactElement {
  const formats = useFormats()
  const { name, expired, expiresAt, lastUsedAt } = token
  const expiry = `${expired ? 'Expired' : 'Expires'} ${formats.date(formats.dateOf(expiresAt))}`
  const use = lastUsedAt ? `Last used ${formats.dateTime(lastUsedAt)}` : 'Never used'

  return (
    <Item title={name} detail={`${expiry} · ${use}`}>
      <ConfirmButton
        size="small"
        question={`Revoke “${name}”?`}
        consequence="Any program that uses it stops working at once."
        confirmLabel="Revoke"
        send={() => api('DELETE /me/api-tokens/:id', { params: token })}
      >
        Revoke
      </ConfirmButton>
    </Item>
  )
}

function TokenForm({
  onClose,
  onMade,
}: DialogProps & { onMade(token: string): void }): ReactElement {
  return (
    <FormDialog
      title="New API token"
      submitLabel="Create"
      initialValues={{ days: 90 }}
      send={(body: BodyOf<'POST /me/api-tokens'>) => api('POST /me/api-tokens', { body })}
      onDone={({ data }) => onMade(data.token)}
      onClose={onClose}
    >
      <p>It can do what you can in this centre, and is never asked for your second factor.</p>
      <Form.Item
        name="name"
        label="Name"
        extra="What it is for, so that you know which one to revoke."
        rules={required('Give it a name.')}
      >
        <Input autoComplete="off" />
      </Form.Item>
      <Form.Item name="days" label="Expires after" required>
        <Select options={LIFETIMES} />
      </Form.Item>
      <CurrentPassword />
    </FormDialog>
  )
}
