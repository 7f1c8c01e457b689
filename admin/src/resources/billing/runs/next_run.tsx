import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { Item } from '~admin/kit/item'
import { Panel } from '~admin/kit/panel'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import { invoicesInWords, runStatus } from './run_status'
import { ScheduleItem } from './schedule'
import { BillTheCentre } from './start_run'

export default function NextRun(): ReactElement {
  const { date, money } = useFormats()
  const live = { live: 'billing.run' } as const
  const open = useApi(
    'GET /billing-runs',
    { query: { status: ['PREPARING', 'READY', 'ISSUING'], perPage: 3 } },
    live
  )
  const toCredit = useApi('GET /fee-credits', { query: { perPage: 1 } }, live).data?.meta.total ?? 0

  return (
    <Panel title="Billing" action={<BillTheCentre size="small" />} flush>
      <ul className="items">
        {open.data?.data.map((run) => (
          <Item
            key={run.id}
            title={<Link to={`/billing/runs/${run.id}`}>Fees up to {date(run.through)}</Link>}
            detail={`${invoicesInWords(run.invoices)} · ${money(run.total)}`}
          >
            {runStatus(run)}
          </Item>
        ))}
        {toCredit > 0 && (
          <Item
            title={<Link to="/billing?tab=to-credit">{counted(toCredit, 'fee')} to credit</Link>}
            detail="Billed, but no longer owed."
          />
        )}
        <ScheduleItem />
      </ul>
    </Panel>
  )
}
