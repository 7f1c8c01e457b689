import './privacy.css'
import { Alert, Collapse } from 'antd'
import type { ReactElement } from 'react'
import type { PrivacyNoticeData } from '#core'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useHolds } from '~admin/shell/access'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import { NoticeForm } from './notice_form'

export function Notices(): ReactElement {
  const { date, dateOf } = useFormats()
  const mayPublish = useHolds('privacyNotices.publish')
  const titleOf = ({ number, createdAt }: PrivacyNoticeData): string =>
    `Version ${number}, from ${date(dateOf(createdAt))}`

  return (
    <Loaded query={useApi('GET /privacy-notices', { query: { perPage: 200 } })}>
      {([current, ...earlier]) => (
        <div className="stack">
          {current!.isDefault && mayPublish && (
            <Alert
              type="warning"
              showIcon
              message="Guardians are seeing the default wording"
              description="Check that it is true of your centre, add your address and how to reach you, and publish it."
            />
          )}
          <Panel
            title={titleOf(current!)}
            action={
              mayPublish && (
                <DialogButton
                  type="primary"
                  dialog={(onClose) => <NoticeForm notice={current!} onClose={onClose} />}
                >
                  Edit and publish
                </DialogButton>
              )
            }
          >
            <Wording notice={current!} />
          </Panel>
          {earlier.length > 0 && (
            <Collapse
              items={earlier.map((notice) => ({
                key: notice.id,
                label: titleOf(notice),
                children: <Wording notice={notice} />,
              }))}
            />
          )}
        </div>
      )}
    </Loaded>
  )
}

function Wording({ notice }: { notice: PrivacyNoticeData }): ReactElement {
  return (
    <div className="privacy-wording">
      <h3>Privacy notice</h3>
      <p>{notice.body}</p>
      <h3>Retention policy: {counted(notice.retentionMonths, 'month')}</h3>
      <p>{notice.retentionPolicy}</p>
    </div>
  )
}
