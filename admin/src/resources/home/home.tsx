import './home.css'
import { UserPlus } from 'lucide-react'
import { type ReactElement, Suspense } from 'react'
import { EmptyState } from '~admin/kit/empty_state'
import { LinkButton } from '~admin/kit/link_button'
import { Waiting } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { holds, passes } from '~admin/shell/access'
import type { HomePart } from '~admin/shell/resource'
import { homeCards, homeCounts, homeLeads } from '~admin/shell/resources'
import { useFormats, useMe } from '~client/identity'
import { Count } from './count'

export default function Home(): ReactElement {
  const me = useMe()
  const formats = useFormats()
  const isMine = ({ needs, shownTo }: HomePart): boolean =>
    passes(me, needs) && (shownTo?.includes(me.roleTemplate ?? me.role) ?? true)

  const [leads, cards] = [homeLeads, homeCards].map((parts) =>
    parts.filter(isMine).map(({ Component }, index) => <Component key={index} />)
  )
  const counts = homeCounts.filter(isMine).map((each) => <Count key={each.label} count={each} />)
  const enrol = holds(me, 'families.enrol') && me.role !== 'SUPER_ADMIN' && (
    <LinkButton to="/families/new" icon={<UserPlus size={16} />}>
      Enrol a family
    </LinkButton>
  )

  return (
    <Page title={`Hello, ${me.firstName}`} subtitle={formats.day(formats.today())} actions={enrol}>
      <Suspense fallback={<Waiting />}>
        {leads}
        <div className="figure-row">{counts}</div>
        <div className="home-cards">{cards}</div>
      </Suspense>
      {leads!.length + counts.length + cards!.length === 0 && (
        <Panel>
          <EmptyState
            title="There is nothing for you to do here"
            hint="Your role has no access to this centre’s records."
          />
        </Panel>
      )}
    </Page>
  )
}
