import { CircleCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { EmptyState } from '~admin/kit/empty_state'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'
import { CancelErasure } from './cancel_erasure'

export function Retention(): ReactElement {
  const { date } = useFormats()

  return (
    <Loaded query={useApi('GET /retention')}>
      {({ retentionMonths, warningDays, daysAhead, students }) => (
        <div className="stack">
          <p className="muted">
            After {counted(retentionMonths, 'month')} with no activity, you and the guardians are
            warned. The student is erased {warningDays} days later, unless they return. Nobody who
            is in a cohort, or whose account is not settled, is erased.
          </p>
          <Panel title={`Due now or within ${daysAhead} days`} flush>
            {students.length === 0 && <EmptyState icon={CircleCheck} title="Nobody is due" />}
            <ul className="items">
              {students.map(({ student, lastActiveOn, erasesOn, warned }) => (
                <Item
                  key={student.id}
                  title={<PersonLink person={student} />}
                  detail={`Last active ${date(lastActiveOn)} · to be erased ${date(erasesOn)}`}
                >
                  <Status tone={warned ? 'warn' : 'plain'}>
                    {warned ? 'Warned' : 'Not warned yet'}
                  </Status>
                  {warned && <CancelErasure person={student} />}
                </Item>
              ))}
            </ul>
          </Panel>
        </div>
      )}
    </Loaded>
  )
}
