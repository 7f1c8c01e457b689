import { Input } from 'antd'
import { Search, SearchX } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { Link } from 'react-router'
import type { TemplateData } from '#notifications'
import { EmptyState } from '~admin/kit/empty_state'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { useApi } from '~client/use_api'

export function Templates(): ReactElement {
  const [search, setSearch] = useState('')
  const isWanted = ({ label, exampleSubject }: TemplateData): boolean =>
    `${label} ${exampleSubject}`.toLowerCase().includes(search.trim().toLowerCase())

  return (
    <Panel flush>
      <div className="grid-tools row">
        <Input
          className="grid-search"
          type="search"
          aria-label="Search templates"
          placeholder="Search"
          prefix={<Search size={16} className="muted" aria-hidden />}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <span className="muted">The names and figures are examples.</span>
      </div>
      <Loaded query={useApi('GET /message-templates')}>
        {(templates) => <TemplateItems templates={templates.filter(isWanted)} />}
      </Loaded>
    </Panel>
  )
}

function TemplateItems({ templates }: { templates: TemplateData[] }): ReactElement {
  if (templates.length === 0) return <EmptyState icon={SearchX} title="No templates match" />

  return (
    <ul className="items">
      {templates.map(({ id, name, label, exampleSubject }) => (
        <Item
          key={name}
          title={<Link to={`/messages/${name}`}>{label}</Link>}
          detail={exampleSubject}
        >
          {id && <Status tone="info">Your wording</Status>}
        </Item>
      ))}
    </ul>
  )
}
