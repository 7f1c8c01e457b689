import { Alert } from 'antd'
import type { ReactElement } from 'react'
import { Page } from '~admin/kit/page'
import { UrlTabs } from '~admin/kit/url_tabs'
import { useApi } from '~client/use_api'
import { DeliveryLog } from './delivery_log'
import { Templates } from './templates'

const CHANNELS = { EMAIL: 'e-mail', SMS: 'text messages', PUSH: 'push notifications' }

export default function Messages(): ReactElement {
  const configured = useApi('GET /message-channels').data?.data
  const missing = Object.entries(CHANNELS)
    .filter(([channel]) => configured?.[channel as keyof typeof CHANNELS] === false)
    .map(([, name]) => name)

  return (
    <Page title="Messages">
      {missing.length > 0 && (
        <Alert
          type={configured?.EMAIL ? 'info' : 'warning'}
          showIcon
          message={`Not set up, so not sent: ${new Intl.ListFormat('en-GB').format(missing)}`}
          description="Notifications still appear in the app. Whoever runs this system can turn the rest on in its settings."
        />
      )}
      <UrlTabs
        tabs={[
          { key: 'log', label: 'Delivery log', content: <DeliveryLog /> },
          { key: 'templates', label: 'Templates', content: <Templates /> },
        ]}
      />
    </Page>
  )
}
