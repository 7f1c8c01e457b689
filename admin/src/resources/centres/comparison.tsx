import './centres.css'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { CentreFigures } from '#reporting'
import { Facts } from '~admin/kit/facts'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useSwitchCentre } from '~admin/shell/centre_switcher'
import { createFormats } from '~client/formats'
import { useMe } from '~client/identity'
import { PLAN_LABELS } from '~client/labels'
import { useApi } from '~client/use_api'
import { rowsPath } from '../reports/use_report'
import { CentreStatus, SwitchButton } from './centre_parts'
import { AddCentre } from './form'

export default function Comparison(): ReactElement {
  const { centre } = useMe()

  return (
    <>
      <Panel title="Your centres" action={<AddCentre />}>
        <span className="muted">
          Attendance and income before tax cover the last 30 days. Amounts are in each centre’s own
          currency. Choosing a figure takes you to its centre.
        </span>
        <Loaded query={useApi('GET /reports/centres')}>
          {(all) => (
            <ul className="centre-cards">
              {all.map((figures) => (
                <CentreCard key={figures.centre.id} figures={figures} />
              ))}
            </ul>
          )}
        </Loaded>
      </Panel>
      <h2>At {centre.name}</h2>
    </>
  )
}

function CentreCard({ figures }: { figures: CentreFigures }): ReactElement {
  const { centre, money, attendancePercent } = figures
  const switchTo = useSwitchCentre()
  // In the reader's locale, so that one kind of dollar cannot be taken for another.
  const { locale, id: hereId } = useMe().centre
  const formats = createFormats({ ...centre, locale })

  function fact(label: string, text: string | null, path: string): [string, ReactElement | null] {
    if (text === null) return [label, null]
    const named = { 'aria-label': `${centre.name}, ${label}: ${text}`, 'children': text }
    return [
      label,
      centre.id === hereId ? (
        <Link key={label} to={path} {...named} />
      ) : (
        <button key={label} type="button" onClick={() => switchTo(centre.id, path)} {...named} />
      ),
    ]
  }
  const attendance = attendancePercent === null ? 'No marks' : `${attendancePercent}%`

  return (
    <li className="centre-card" style={{ borderTopColor: centre.colour }}>
      <div>
        <h3>{centre.name}</h3>
        <span className="muted">
          {PLAN_LABELS[centre.plan]} · {centre.currency}
        </span>
      </div>
      <Facts
        of={[
          fact('Students', figures.students.toLocaleString(locale), '/people?role=STUDENT'),
          fact('Teachers', figures.teachers.toLocaleString(locale), '/people?role=TEACHER'),
          fact('Attendance', attendance, rowsPath('attendance', 'rate', figures)),
          fact('Income', money && formats.money(money.income), rowsPath('income', 'net', figures)),
          fact('Unpaid', money && formats.money(money.unpaid), '/invoices?unpaid=true'),
          fact('Overdue', money && formats.money(money.overdue), '/invoices?status=OVERDUE'),
        ]}
      />
      <div className="row">
        <SwitchButton centre={centre} />
        {centre.suspended && <CentreStatus centre={centre} />}
      </div>
    </li>
  )
}
