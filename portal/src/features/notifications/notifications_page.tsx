import { Bell, CheckCheck, SlidersHorizontal } from 'lucide-react'
import type { ReactElement } from 'react'
import { useFormats } from '~client/identity'
import { useUnreadCount } from '~client/unread_count'
import { useSend } from '~client/use_api'
import { Button, ButtonLink } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Problem } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { Paged } from '~portal/ui/paged'
import { Pill } from '~portal/ui/pill'
import { Row } from '~portal/ui/row'
import { Empty } from '~portal/ui/states'
import styles from './notifications.module.css'

export default function NotificationsPage(): ReactElement {
  const { dateTime } = useFormats()
  const unread = useUnreadCount()
  const markRead = useSend('POST /notifications/read')

  const markAll = (
    <Button
      look="secondary"
      busy={markRead.isPending}
      onClick={() => markRead.mutate({ body: {} })}
    >
      <CheckCheck size={20} />
      Mark all as read
    </Button>
  )

  const settings = (
    <ButtonLink look="secondary" to="/notifications/settings">
      <SlidersHorizontal size={20} />
      Settings
    </ButtonLink>
  )

  return (
    <Page title="Notifications" action={settings}>
      {unread > 0 && <div>{markAll}</div>}
      <Problem error={markRead.error} />
      <Card>
        <Paged
          route="GET /notifications"
          perPage={20}
          live="inbox"
          empty={<Empty icon={Bell}>Nothing yet. News from the centre will show here.</Empty>}
        >
          {({ id, title, body, link, read, createdAt }) => (
            <Row
              title={title}
              details={[
                <span key="body" className={styles.body}>
                  {body}
                </span>,
                // Beside the text, the pill would take a third of a phone's width from it.
                <span key="when">
                  {!read && <Pill tone="brand">New</Pill>} {dateTime(createdAt)}
                </span>,
              ]}
              to={link ?? undefined}
              onOpen={read ? undefined : () => markRead.mutate({ body: { ids: [id] } })}
            />
          )}
        </Paged>
      </Card>
    </Page>
  )
}
