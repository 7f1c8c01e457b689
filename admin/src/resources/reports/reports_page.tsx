import './reports.css'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import { Item } from '~admin/kit/item'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { holds } from '~admin/shell/access'
import { useMe } from '~client/identity'
import { LISTINGS } from './catalogue'

export default function Reports(): ReactElement {
  const me = useMe()
  const offered = Object.entries(LISTINGS).filter(([, { needs }]) => holds(me, needs))
  const topics = [...new Set(offered.map(([, { topic }]) => topic))]

  return (
    <Page title="Reports" subtitle="Choose any figure in a report to see the rows behind it.">
      <div className="columns report-topics">
        {topics.map((topic) => (
          <Panel key={topic} title={topic} flush>
            <ul className="items">
              {offered
                .filter(([, listing]) => listing.topic === topic)
                .map(([name, { title, about }]) => (
                  <Item
                    key={name}
                    title={<Link to={`/reports/${name}`}>{title}</Link>}
                    detail={about.replace(/\. .*/, '.')}
                  />
                ))}
            </ul>
          </Panel>
        ))}
      </div>
    </Page>
  )
}
