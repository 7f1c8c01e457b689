import { Button, Checkbox, Form } from 'antd'
import { type ReactElement, useState } from 'react'
import { CopyField } from '~admin/kit/copy_field'
import { Dialog } from '~admin/kit/dialog'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { api, type BodyOf } from '~client/api'
import { FEED_ADVICE, FEED_PURPOSE, feedDetail, subscriptionLink } from '~client/calendar_feed'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'

export function CalendarFeed(): ReactElement {
  const formats = useFormats()
  const query = useApi('GET /me/calendar-feed')
  const [url, setUrl] = useState<string>()
  const forget = (): void => setUrl(undefined)
  const create = (
    <DialogButton size="small" dialog={(onClose) => <FeedForm onClose={onClose} onMade={setUrl} />}>
      New address
    </DialogButton>
  )

  return (
    <Panel title="Calendar feed" action={create} flush>
      <Loaded query={query}>
        {(feed) => (
          <ul className="items">
            {feed ? (
              <Item
                title={feed.teachingOnly ? 'The sessions that I teach' : 'My whole timetable'}
                detail={feedDetail(feed, formats)}
              >
                <ConfirmButton
                  size="small"
                  question="Turn off your calendar feed?"
                  consequence="Its address stops working at once. Remove it from your calendar app too."
                  confirmLabel="Turn off"
                  send={() => api('DELETE /me/calendar-feed')}
                >
                  Turn off
                </ConfirmButton>
              </Item>
            ) : (
              <Item title="Off" detail={FEED_PURPOSE} />
            )}
          </ul>
        )}
      </Loaded>

      {url && (
        <Dialog
          title="Add it to your calendar"
          maskClosable={false}
          onCancel={forget}
          footer={[
            <Button key="open" href={subscriptionLink(url)}>
              Open in my calendar app
            </Button>,
            <Button key="done" onClick={forget}>
              Done
            </Button>,
          ]}
        >
          <p>{FEED_ADVICE}</p>
          <CopyField label="Calendar address" value={url} />
        </Dialog>
      )}
    </Panel>
  )
}

function FeedForm({ onClose, onMade }: DialogProps & { onMade(url: string): void }): ReactElement {
  return (
    <FormDialog
      title="New calendar address"
      submitLabel="Create"
      width={440}
      send={(body: BodyOf<'POST /me/calendar-feed'>) => api('POST /me/calendar-feed', { body })}
      onDone={({ data }) => onMade(data.url)}
      onClose={onClose}
    >
      <p>It holds the sessions and closures that you can see. Any earlier address stops working.</p>
      <Form.Item name="teachingOnly" valuePropName="checked">
        <Checkbox>Only the sessions that I teach</Checkbox>
      </Form.Item>
    </FormDialog>
  )
}
