import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Item } from '~admin/kit/item'
import { LinkButton } from '~admin/kit/link_button'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { piecePath } from './paths'

export default function WorkToMark(): ReactNode {
  const { data } = useApi(
    'GET /marking-queue',
    { query: { perPage: 5 } },
    { live: 'marking.manage' }
  )
  const { dateTime } = useFormats()
  const first = data?.data[0]
  if (!first) return null

  return (
    <Panel
      title="Work to mark"
      action={
        <LinkButton to={piecePath(first.kind, first.id)}>Mark {data.meta.total} waiting</LinkButton>
      }
      flush
    >
      <ul className="items">
        {data.data.map(({ kind, id, student, title, cohort, submittedAt, late }) => (
          <Item
            key={id}
            title={<Link to={piecePath(kind, id)}>{student.name}</Link>}
            detail={[title, cohort?.name, dateTime(submittedAt)].filter(Boolean).join(' · ')}
          >
            {late && <Status tone="warn">Late</Status>}
          </Item>
        ))}
      </ul>
    </Panel>
  )
}
