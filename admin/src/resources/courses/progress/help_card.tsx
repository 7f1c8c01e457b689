import { Button } from 'antd'
import type { ReactElement, ReactNode } from 'react'
import type { HelpRequestData } from '#academic'
import { Item } from '~admin/kit/item'
import { Panel } from '~admin/kit/panel'
import { useChange } from '~admin/kit/use_change'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'

/** For hands raised at home, which no session's screen is open to show. */
export default function HelpCard(): ReactNode {
  const formats = useFormats()
  const { data } = useApi(
    'GET /help-requests',
    { query: { perPage: 8 } },
    { live: 'progress.read' }
  )
  if (!data?.data.length) return null

  return (
    <Panel title={`Asked for help (${data.meta.total})`} flush>
      <ul className="items">
        {data.data.map((request) => (
          <Item
            key={request.id}
            title={request.student.name}
            detail={`${request.lesson.title} · ${formats.dateTime(request.createdAt)}`}
          >
            <Helped request={request} />
          </Item>
        ))}
      </ul>
    </Panel>
  )
}

export function Helped({ request: { id, student } }: { request: HelpRequestData }): ReactElement {
  const change = useChange()
  return (
    <Button
      aria-label={`Mark as helped: ${student.name}`}
      onClick={() => change(api('DELETE /help-requests/:id', { params: { id } }))}
    >
      Mark as helped
    </Button>
  )
}
