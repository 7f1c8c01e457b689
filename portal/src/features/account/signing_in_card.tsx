import { KeyRound, Mail, ShieldCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { useMe } from '~client/identity'
import { secondFactorPage } from '~client/query_client'
import { useApi } from '~client/use_api'
import { Card } from '~portal/ui/card'
import { Row, Rows } from '~portal/ui/row'
import { Loaded } from '~portal/ui/states'

export function SigningInCard(): ReactElement {
  const isGrownUp = useMe().role !== 'STUDENT'

  return (
    <Card title="Signing in">
      <Loaded query={useApi('GET /me/account')}>
        {({ data: { email, pendingEmail, secondFactor, can } }) => (
          <Rows>
            <Row icon={KeyRound} title="Change my password" to="/account/password" />
            {isGrownUp && (
              <>
                <Row
                  icon={Mail}
                  title={can.changeEmail ? 'Change my e-mail' : 'E-mail'}
                  details={[
                    email,
                    pendingEmail && `Waiting for you to confirm ${pendingEmail}`,
                    !can.changeEmail && 'To change it, ask your centre.',
                  ]}
                  to={can.changeEmail ? '/account/email' : undefined}
                />
                <Row
                  icon={ShieldCheck}
                  title="Second factor"
                  details={[secondFactor.enabled ? 'On' : 'Off. Add a code from your phone.']}
                  to={secondFactorPage()}
                />
              </>
            )}
          </Rows>
        )}
      </Loaded>
    </Card>
  )
}
