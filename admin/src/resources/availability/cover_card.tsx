import type { ReactElement } from 'react'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useApi } from '~client/use_api'
import { CoverList } from './cover'

export default function CoverCard(): ReactElement | null {
  const query = useApi(
    'GET /sessions',
    { query: { needsCover: true, perPage: 8 } },
    { live: 'sessions.read' }
  )
  if (!query.error && !query.data?.data.length) return null

  return (
    <Panel title="Needs cover" flush>
      <Loaded query={query}>
        {(sessions, { meta }) => <CoverList sessions={sessions} total={meta.total} />}
      </Loaded>
    </Panel>
  )
}
