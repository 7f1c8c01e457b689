import type { ReactElement } from 'react'
import { useSend } from '~client/use_api'
import { ButtonLink } from '~portal/ui/button'
import { TextField } from '~portal/ui/field'
import { Form } from '~portal/ui/form'
import { CodeStep } from './code_step'
import { Entrance } from './entrance'
import { NewPasswordField } from './new_password_field'

type Props = {
  route: 'POST /invitations/acceptance' | 'POST /password-resets/acceptance'
  token: string
  identifier: string
  title: string
  lead: string
}

/** Spends a link on a new password, and signs in with it. */
export function ChoosePassword({ route, token, identifier, title, lead }: Props): ReactElement {
  const accept = useSend(route)
  if (accept.data?.data.status === 'SECOND_FACTOR_NEEDED') return <CodeStep />

  // The link is spent by now, so offering the form again would only lead to another refusal.
  if (accept.error?.code === 'CONSENT_REQUIRED') {
    return (
      <Entrance title="Your password is saved" lead={accept.error.message}>
        <ButtonLink to="/login">Go to sign-in</ButtonLink>
      </Entrance>
    )
  }

  return (
    <Entrance title={title} lead={lead}>
      <Form
        sending={{ error: accept.error, isPending: accept.isPending || accept.isSuccess }}
        submitLabel="Save and sign in"
        onSubmit={(value) =>
          accept.mutate(
            { body: { token, password: value('password') } },
            { onSuccess: ({ data }) => data.status === 'SIGNED_IN' && location.replace(data.home) }
          )
        }
      >
        {/* A field, so that a password manager saves it with the password. */}
        <TextField
          name="identifier"
          label="You will sign in with"
          value={identifier}
          autoComplete="username"
          readOnly
        />
        <NewPasswordField />
      </Form>
    </Entrance>
  )
}
