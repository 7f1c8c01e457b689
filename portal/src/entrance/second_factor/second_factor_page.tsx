import { useMutation } from '@tanstack/react-query'
import { type ReactElement, useState } from 'react'
import { useSearchParams } from 'react-router'
import { signOut } from '~client/identity'
import { useApi } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Notice, Problem } from '~portal/ui/notice'
import { Loaded } from '~portal/ui/states'
import { destination } from '../destination'
import { Entrance } from '../entrance'
import { Manage } from './manage'
import { RecoveryCodes } from './recovery_codes'
import { SetUp } from './set_up'

/** Outside both apps' frames, which stay shut to staff who must set one up first. */
export default function SecondFactorPage(): ReactElement {
  const [search] = useSearchParams()
  const [codes, setCodes] = useState<string[]>()
  const account = useApi('GET /me/account')
  const leave = useMutation({ mutationFn: signOut })
  const goBack = (): void => location.replace(destination(search.get('next') ?? '/', '/admin'))

  if (codes) return <RecoveryCodes codes={codes} onDone={goBack} />

  return (
    <Entrance
      title="Second factor"
      lead="A code from an app on your phone, asked for after your password."
    >
      <Loaded query={account}>
        {({ data: { secondFactor } }) => {
          const isDue = secondFactor.required && !secondFactor.enabled
          return (
            <>
              {isDue && <Notice>Your centre needs all staff to have one. Set yours up now.</Notice>}
              {secondFactor.enabled ? (
                <Manage {...secondFactor} onCodes={setCodes} />
              ) : (
                <SetUp onCodes={setCodes} />
              )}
              <Problem error={leave.error} />
              <Button look="secondary" onClick={isDue ? () => leave.mutate() : goBack}>
                {isDue ? 'Sign out' : 'Back'}
              </Button>
            </>
          )
        }}
      </Loaded>
    </Entrance>
  )
}
