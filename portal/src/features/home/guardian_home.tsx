import type { ReactElement } from 'react'
import { useFormats, useMe } from '~client/identity'
import { FreshFor } from '~client/use_api'
import { Page } from '~portal/ui/page'
import { WithChildren } from '../children/with_children'
import { WaitingNotices } from '../waiting_lists/waiting_notices'
import { ChildCard } from './child_card'

// A guardian comes back here between pages, and asking for it all each time would meet the rate limit.
const FRESH_MS = 30_000

export function GuardianHome(): ReactElement {
  const { day, today } = useFormats()

  return (
    <Page wide title="Home" heading={`Hello, ${useMe().firstName}`} lead={day(today())}>
      <WithChildren>
        {(family, familyIds) => (
          <FreshFor value={FRESH_MS}>
            <WaitingNotices familyIds={familyIds} />
            <div className="columns">
              {family.map((child) => (
                <ChildCard key={child.id} child={child} familyIds={familyIds} />
              ))}
            </div>
          </FreshFor>
        )}
      </WithChildren>
    </Page>
  )
}
