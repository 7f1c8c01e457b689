import './settings.css'
import type { ReactElement } from 'react'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { UrlTabs } from '~admin/kit/url_tabs'
import { useApi } from '~client/use_api'
import { Branding } from './branding'
import { Details } from './details'
import { ModuleSettings } from './module_settings'
import { OpeningHours } from './opening_hours'
import { PlanAndModules } from './plan'
import type { SectionProps } from './section'

export default function Settings(): ReactElement {
  return (
    <Page title="Settings">
      <Loaded query={useApi('GET /centre')}>
        {(centre) => (
          <UrlTabs
            historyOf={centre.id}
            tabs={[
              { key: 'centre', label: 'Centre', content: <CentreSections centre={centre} /> },
              { key: 'options', label: 'Options', content: <ModuleSettings centre={centre} /> },
            ]}
          />
        )}
      </Loaded>
    </Page>
  )
}

function CentreSections({ centre }: SectionProps): ReactElement {
  return (
    <div className="columns">
      <div className="stack">
        <Details centre={centre} />
        <Branding centre={centre} />
        <OpeningHours centre={centre} />
      </div>
      <PlanAndModules centre={centre} />
    </div>
  )
}
