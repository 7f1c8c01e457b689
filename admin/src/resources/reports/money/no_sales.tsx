import { ChartColumn } from 'lucide-react'
import type { ReactElement } from 'react'
import { EmptyState } from '~admin/kit/empty_state'
import { Panel } from '~admin/kit/panel'

export function NoSales(): ReactElement {
  return (
    <Panel>
      <EmptyState
        icon={ChartColumn}
        title="Nothing was invoiced or credited on these days"
        hint="Choose other days. Drafts count once they are issued."
      />
    </Panel>
  )
}
