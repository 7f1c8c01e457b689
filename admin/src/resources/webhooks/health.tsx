import type { ReactElement } from 'react'
import type { WebhookView } from '#integrations'
import { Status } from '~admin/kit/status'

export function Health({ webhook }: { webhook: WebhookView }): ReactElement {
  if (!webhook.enabled)
    return <Status tone={webhook.disabledReason === 'BY_HAND' ? 'plain' : 'bad'}>Off</Status>
  return webhook.firstFailedAt ? (
    <Status tone="warn">Failing</Status>
  ) : (
    <Status tone="good">On</Status>
  )
}
