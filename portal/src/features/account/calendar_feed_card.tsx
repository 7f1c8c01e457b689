import { CalendarCheck, CalendarPlus } from 'lucide-react'
import type { ReactElement } from 'react'
import { FEED_ADVICE, FEED_PURPOSE, feedDetail, subscriptionLink } from '~client/calendar_feed'
import { useFormats } from '~client/identity'
import { useApi, useSend } from '~client/use_api'
import { Button, ButtonLink } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Copyable } from '~portal/ui/copyable'
import { Problem } from '~portal/ui/notice'
import { Row, Rows } from '~portal/ui/row'
import { Loaded } from '~portal/ui/states'

export function CalendarFeedCard(): ReactElement {
  const formats = useFormats()
  const create = useSend('POST /me/calendar-feed')
  const revoke = useSend('DELETE /me/calendar-feed')
  const url = create.data?.data.url

  return (
    <Card title="Calendar feed">
      <Loaded query={useApi('GET /me/calendar-feed')}>
        {({ data: feed }) => (
          <>
            <Rows>
              {feed ? (
                <Row
                  icon={CalendarCheck}
                  title="On"
                  details={[
                    feedDetail(feed, formats),
                    !url && 'For a new address, turn it off and on again.',
                  ]}
                />
              ) : (
                <Row icon={CalendarPlus} title="Off" details={[FEED_PURPOSE]} />
              )}
            </Rows>
            {url && (
              <>
                <p>{FEED_ADVICE}</p>
                <Copyable text={url} what="the calendar address" />
                <ButtonLink to={subscriptionLink(url)}>Open in my calendar app</ButtonLink>
              </>
            )}
            <Problem error={create.error ?? revoke.error} />
            <Button
              look="secondary"
              busy={create.isPending || revoke.isPending}
              onClick={() =>
                feed ? revoke.mutate({}, { onSuccess: create.reset }) : create.mutate({})
              }
            >
              {feed ? 'Turn off the feed' : 'Turn on the feed'}
            </Button>
          </>
        )}
      </Loaded>
    </Card>
  )
}
