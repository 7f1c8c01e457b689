import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Item } from '~admin/kit/item'
import { Panel } from '~admin/kit/panel'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { childOf } from './enquiry_status'

export default function NewEnquiries(): ReactNode {
  const formats = useFormats()
  const { data } = useApi(
    'GET /enquiries',
    {
      query: { status: 'NEW', sort: 'createdAt', perPage: 6 },
    },
    { live: 'enquiries.read' }
  )
  if (!data?.data.length) return null

  return (
    <Panel
      title="New enquiries"
      action={<Link to="/enquiries?status=NEW">See all {data.meta.total}</Link>}
      flush
    >
      <ul className="items">
        {data.data.map((enquiry) => (
          <Item
            key={enquiry.id}
            title={<Link to={`/enquiries/${enquiry.id}`}>{enquiry.guardianName}</Link>}
            detail={`${childOf(enquiry)} · ${formats.dateTime(enquiry.createdAt)}`}
          />
        ))}
      </ul>
    </Panel>
  )
}
