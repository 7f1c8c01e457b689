import './roles.css'
import { Input, Select } from 'antd'
import { type ReactElement, useState } from 'react'
import type { MatrixRow } from '#auth'
import type { ReachName } from '#shared'
import { EmptyState } from '~admin/kit/empty_state'
import { optionsFrom } from '~admin/kit/form/options'
import { ExportMenu } from '~admin/kit/grid/export_menu'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { Status } from '~admin/kit/status'
import { apiUrl } from '~client/api'
import { ROLE_LABELS, TEMPLATE_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import { byArea } from './areas'

type Holder = keyof MatrixRow['reach']

const HOLDERS: Record<Holder, string> = { ...ROLE_LABELS, ...TEMPLATE_LABELS }
const REACHES: Record<ReachName, string> = {
  CENTRE: 'All',
  ASSIGNED: 'Assigned',
  CHILDREN: 'Children',
  OWN: 'Own',
}

export default function Roles(): ReactElement {
  const [holder, setHolder] = useState<Holder>()
  const [search, setSearch] = useState('')

  const isWanted = ({ name, label, reach }: MatrixRow): boolean =>
    `${name} ${label}`.toLowerCase().includes(search.trim().toLowerCase()) &&
    (!holder || reach[holder].length > 0)

  return (
    <Page
      title="Roles"
      subtitle="What each role may do here: with all records, those of the cohorts assigned to them, their children’s, or their own. Change someone’s role on their page."
    >
      <div className="row">
        <Input
          className="matrix-search"
          aria-label="Search permissions"
          placeholder="Search permissions"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <Select
          className="matrix-role"
          aria-label="Role"
          placeholder="Every role"
          allowClear
          options={optionsFrom(HOLDERS)}
          onChange={setHolder}
        />
        <ExportMenu exportUrl={(format) => apiUrl('/permissions', { q: search, holder, format })} />
      </div>
      <Panel flush>
        <Loaded query={useApi('GET /permissions')}>
          {(rows) => <Matrix rows={rows.filter(isWanted)} only={holder} />}
        </Loaded>
      </Panel>
    </Page>
  )
}

function Matrix({ rows, only }: { rows: MatrixRow[]; only?: Holder }): ReactElement {
  if (!rows[0]) return <EmptyState title="No permission matches" />
  const holders = only ? [only] : (Object.keys(rows[0].reach) as Holder[])

  return (
    <div className="matrix-scroll" role="region" aria-label="Permissions by role" tabIndex={0}>
      <table className="matrix">
        <thead>
          <tr>
            <th scope="col">Permission</th>
            {holders.map((holder) => (
              <th key={holder} scope="col">
                {HOLDERS[holder]}
              </th>
            ))}
          </tr>
        </thead>
        {byArea(rows).map(([area, inArea]) => (
          <tbody key={area}>
            <tr className="matrix-area">
              <th scope="rowgroup">{area}</th>
              <td colSpan={holders.length} />
            </tr>
            {inArea.map(({ name, label, reach }) => (
              <tr key={name}>
                <th scope="row" title={name}>
                  {label}
                </th>
                {holders.map((holder) => (
                  <td key={holder}>
                    {reach[holder].length === 0 && <span className="visually-hidden">No</span>}
                    {reach[holder].map((each) => (
                      <Status key={each} tone={each === 'CENTRE' ? 'good' : 'info'}>
                        {REACHES[each]}
                      </Status>
                    ))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  )
}
