import { Download } from 'lucide-react'
import { Fragment, type ReactElement, useState } from 'react'
import type { DataSection } from '#core'
import { useApi } from '~client/use_api'
import { Button } from '~portal/ui/button'
import { Card } from '~portal/ui/card'
import { Problem } from '~portal/ui/notice'
import { Page } from '~portal/ui/page'
import { Loaded } from '~portal/ui/states'
import { useDownload } from '~portal/ui/use_download'
import { AboutChild } from '../children/about_child'
import type { Child } from '../children/use_children'
import { ErasureCard } from './erasure_card'
import styles from './privacy.module.css'

export default function DataPage(): ReactElement {
  return <AboutChild>{(child) => <ChildData child={child} />}</AboutChild>
}

function ChildData({ child }: { child: Child }): ReactElement {
  const held = useApi('GET /users/:id/personal-data', { params: { id: child.id } })
  const save = useDownload(`/users/${child.id}/export`)

  return (
    <Page
      title="My child’s data"
      lead={`Everything that the centre holds here about ${child.name}.`}
      back={{ to: `/children/${child.id}?tab=details`, label: child.name }}
    >
      <Card title="What we hold">
        <Button busy={save.isPending} onClick={() => save.mutate()}>
          <Download size={20} />
          Download everything
        </Button>
        <Problem error={save.error} />
        <Loaded query={held}>
          {({ data }) => (
            <div>
              {data.map((section, index) => (
                <Section key={index} {...section} />
              ))}
            </div>
          )}
        </Loaded>
      </Card>
      <ErasureCard child={child} />
    </Page>
  )
}

/** Its records are drawn only once it is opened, since a few years make thousands of them. */
function Section({ title, records }: DataSection): ReactElement {
  const [isOpen, setOpen] = useState(false)

  return (
    <details className={styles.section} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title} <span className="soft">({records.length})</span>
      </summary>
      {isOpen &&
        records.map((facts, index) => (
          <dl key={index} className={styles.record}>
            {facts.map(({ label, value }) => (
              <Fragment key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </Fragment>
            ))}
          </dl>
        ))}
    </details>
  )
}
