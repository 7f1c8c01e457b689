import { CircleCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { EmptyState } from '~admin/kit/empty_state'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'

export default function Overdue(): ReactElement {
  const formats = useFormats()
  const query = useApi(
    'GET /invoices',
    { query: { status: 'OVERDUE', sort: 'dueOn', perPage: 8 } },
    { live: 'invoices.read' }
  )

  return (
    <Panel
      title="Overdue invoices"
      action={<Link to="/invoices?status=OVERDUE">See all</Link>}
      flush
    >
      <Loaded query={query}>
        {(invoices) =>
          invoices.length === 0 ? (
            <EmptyState icon={CircleCheck} title="Nothing is overdue" />
          ) : (
            <ul className="items">
              {invoices.map(({ id, reference, studentName, dueOn, balance }) => (
                <Item
                  key={id}
                  title={<Link to={`/invoices/${id}`}>{studentName ?? reference}</Link>}
                  detail={`${reference} · due ${formats.date(dueOn)}`}
                >
                  <strong className="figures">{formats.money(balance)}</strong>
                </Item>
              ))}
            </ul>
          )
        }
      </Loaded>
    </Panel>
  )
}
