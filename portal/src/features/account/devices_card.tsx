import { useMutation } from '@tanstack/react-query'
import { Monitor, Smartphone } from 'lucide-react'
import type { ReactElement } from 'react'
import { deviceDetail, signOutEverywhere } from '~client/devices'
import { useFormats } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Problem } from '~portal/ui/notice'
import { Row, Rows } from '~portal/ui/row'
import { Loaded } from '~portal/ui/states'

export function DevicesCard(): ReactElement {
  const formats = useFormats()
  const end = useSend('DELETE /me/logins/:id')
  const endAll = useMutation({ mutationFn: signOutEverywhere })

  return (
    <Card title="Where I am signed in">
      <Loaded query={useApi('GET /me/logins')}>
        {({ data: devices }) => (
          <Rows>
            {devices.map((device) => (
              <Row
                key={device.id}
                icon={device.handheld ? Smartphone : Monitor}
                title={device.name}
                details={[deviceDetail(device, formats)]}
                aside={
                  !device.current && (
                    <Button
                      look="secondary"
                      aria-label={`End the login of ${device.name}`}
                      busy={end.isPending}
                      onClick={() => end.mutate({ params: device })}
                    >
                      End
                    </Button>
                  )
                }
              />
            ))}
          </Rows>
        )}
      </Loaded>
      <Problem error={end.error ?? endAll.error} />
      <Button look="secondary" busy={endAll.isPending} onClick={() => endAll.mutate()}>
        Sign out everywhere
      </Button>
    </Card>
  )
}
