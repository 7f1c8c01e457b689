import { Monitor, Smartphone } from 'lucide-react'
import type { ReactElement } from 'react'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { api } from '~client/api'
import { type Device, deviceDetail, signOutEverywhere } from '~client/devices'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'

export function Devices(): ReactElement {
  const everywhere = (
    <ConfirmButton
      size="small"
      question="Sign out everywhere?"
      consequence="Every device is signed out, this one too, and your API tokens are revoked."
      confirmLabel="Sign out everywhere"
      send={signOutEverywhere}
    >
      Sign out everywhere
    </ConfirmButton>
  )

  return (
    <Panel title="Signed-in devices" action={everywhere} flush>
      <Loaded query={useApi('GET /me/logins')}>
        {(devices) => (
          <ul className="items">
            {devices.map((device) => (
              <DeviceLine key={device.id} device={device} />
            ))}
          </ul>
        )}
      </Loaded>
    </Panel>
  )
}

function DeviceLine({ device }: { device: Device }): ReactElement {
  const Icon = device.handheld ? Smartphone : Monitor

  return (
    <Item
      start={<Icon size={20} aria-hidden />}
      title={device.name}
      detail={deviceDetail(device, useFormats())}
    >
      {!device.current && (
        <ConfirmButton
          size="small"
          question={`Sign out ${device.name}?`}
          consequence="Whoever is using it will need your password to get back in."
          confirmLabel="Sign it out"
          send={() => api('DELETE /me/logins/:id', { params: device })}
        >
          Sign out
        </ConfirmButton>
      )}
    </Item>
  )
}
