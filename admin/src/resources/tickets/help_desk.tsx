import { lazy, type ReactElement } from 'react'
import { LinkButton } from '~admin/kit/link_button'
import { Page } from '~admin/kit/page'
import { UrlTabs } from '~admin/kit/url_tabs'
import { useHolds } from '~admin/shell/access'
import { useMe } from '~client/identity'
import { RaiseTicket } from './form'
import { TicketGrid } from './ticket_grid'

const Targets = lazy(() => import('./targets'))

export default function HelpDesk(): ReactElement {
  const { id } = useMe()
  const isHandler = useHolds('tickets.manage')

  const tabs = [
    { key: 'queue', label: 'Queue', content: <TicketGrid fixed={{ resolved: false }} /> },
    {
      key: 'mine',
      label: 'Assigned to me',
      content: <TicketGrid fixed={{ resolved: false, assigneeId: id }} />,
    },
    { key: 'all', label: 'All tickets', content: <TicketGrid /> },
    { key: 'targets', label: 'Targets', content: <Targets /> },
  ]

  return (
    <Page
      title="Help desk"
      actions={
        <>
          {isHandler && <LinkButton to="/reports/ticket-compliance">Report</LinkButton>}
          <RaiseTicket />
        </>
      }
    >
      {isHandler ? <UrlTabs tabs={tabs} /> : <TicketGrid />}
    </Page>
  )
}
