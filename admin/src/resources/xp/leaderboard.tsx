import { Radio } from 'antd'
import { Trophy } from 'lucide-react'
import type { ReactElement } from 'react'
import { useSearchParams } from 'react-router'
import type { Period } from '#gamification'
import { EmptyState } from '~admin/kit/empty_state'
import { optionsFrom } from '~admin/kit/form/options'
import { recordFilter } from '~admin/kit/grid/filters'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { PERIOD_LABELS } from '~client/gamification_labels'
import { useApi } from '~client/use_api'

const cohortFilter = recordFilter('cohortId', 'Whole centre', 'GET /cohorts')

export default function Leaderboard({ cohort }: { cohort?: { id: string } }): ReactElement {
  const [params, setParams] = useSearchParams()
  const period = (params.get('period') ?? 'WEEKLY') as Period
  const cohortId = cohort?.id ?? params.get('cohortId') ?? undefined
  const board = useApi('GET /leaderboard', { query: { period, cohortId } }, { live: 'xp.read' })

  function choose(name: string, value?: string): void {
    const next = new URLSearchParams(params)
    if (value) next.set(name, value)
    else next.delete(name)
    setParams(next, { replace: true, preventScrollReset: true })
  }

  return (
    <div className="stack">
      <div className="row">
        <Radio.Group
          optionType="button"
          aria-label="Period"
          options={optionsFrom(PERIOD_LABELS)}
          value={period}
          onChange={({ target }) => choose('period', target.value)}
        />
        {!cohort && cohortFilter.render(cohortId, (id) => choose('cohortId', id))}
      </div>
      <Panel flush>
        <Loaded query={board}>
          {({ places }) =>
            places.length === 0 ? (
              <EmptyState
                icon={Trophy}
                title="No XP in this period"
                hint="Students earn XP by coming to sessions and doing their work."
              />
            ) : (
              <ol className="items">
                {places.map(({ rank, studentId: id, name, xp }, index) => (
                  <Item
                    key={index}
                    start={<Status tone={rank <= 3 ? 'warn' : 'plain'}>{rank}</Status>}
                    title={
                      id && name ? (
                        <PersonLink person={{ id, name }} isReachable />
                      ) : (
                        (name ?? 'Another student')
                      )
                    }
                  >
                    <strong>{xp} XP</strong>
                  </Item>
                ))}
              </ol>
            )
          }
        </Loaded>
      </Panel>
      <p className="muted">
        You see your students’ names whatever their consent, so do not show this screen to a class.
        Families see another child’s name only with consent.
      </p>
    </div>
  )
}
