import { Sheet } from 'lucide-react'
import { Fragment, type ReactElement, type ReactNode } from 'react'
import { Link, useSearchParams } from 'react-router'
import type { CohortData, GradebookCell, GradebookData, WorkKind } from '#academic'
import { ExportMenu } from '~admin/kit/grid/export_menu'
import { EmptyState } from '~admin/kit/empty_state'
import { dateFilters } from '~admin/kit/grid/filters'
import { Loaded } from '~admin/kit/loaded'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { apiUrl } from '~client/api'
import { useFormats } from '~client/identity'
import { percentInWords } from '~client/marking_labels'
import { useApi } from '~client/use_api'
import { piecePath } from '../marking/paths'
import { WorkState } from '../marking/work_state'
import './gradebook.css'

/** Where each kind of work has its own page. */
const WORK_PAGES: Partial<Record<WorkKind, string>> = { HOMEWORK: '/homework', QUIZ: '/quizzes' }

export default function Gradebook({ cohort }: { cohort: CohortData }): ReactElement {
  const [params, setParams] = useSearchParams()
  const range = Object.fromEntries(
    [...params].filter(([name, value]) => value && ['from', 'to'].includes(name))
  )
  const query = useApi(
    'GET /cohorts/:id/gradebook',
    { params: { id: cohort.id }, query: range },
    { live: ['marks.read', 'homework.read'] }
  )
  const exportUrl = (format: string): string =>
    apiUrl(`/cohorts/${cohort.id}/gradebook`, { ...range, format })

  return (
    <section className="panel" aria-label="Gradebook">
      <div className="grid-tools row">
        {dateFilters.map(({ name, render }) => (
          <Fragment key={name}>
            {render(range[name], (value = '') =>
              setParams({ ...Object.fromEntries(params), [name]: value }, { replace: true })
            )}
          </Fragment>
        ))}
        <ExportMenu exportUrl={exportUrl} />
      </div>
      <Loaded query={query}>
        {(gradebook) =>
          gradebook.work.length > 0 ? (
            <Marks gradebook={gradebook} />
          ) : (
            <EmptyState
              icon={Sheet}
              title="No work to show"
              hint="Each piece of work that is set for this cohort gets a column here."
            />
          )
        }
      </Loaded>
    </section>
  )
}

function Marks({ gradebook: { work, rows, average } }: { gradebook: GradebookData }): ReactElement {
  const formats = useFormats()

  return (
    <>
      <div className="gradebook" tabIndex={0} role="group" aria-label="Marks by student">
        <table>
          <thead>
            <tr>
              <th scope="col">Student</th>
              <th scope="col">Average</th>
              {work.map(({ id, kind, title, date, outOf }) => (
                <th key={id} scope="col">
                  {WORK_PAGES[kind] ? <Link to={`${WORK_PAGES[kind]}/${id}`}>{title}</Link> : title}
                  <div className="muted">
                    {formats.date(date)} · out of {outOf}
                  </div>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.student.id}>
                <th scope="row">
                  <PersonLink person={row.student} isReachable={!row.hasLeft} />{' '}
                  {row.hasLeft && <Status>Has left</Status>}
                </th>
                <td>
                  <strong>{percentInWords(row.average)}</strong>
                  {row.missing > 0 && <div className="muted">{row.missing} missing</div>}
                </td>
                {work.map(({ id, kind }, index) => (
                  <td key={id}>
                    <Cell kind={kind} cell={row.cells[index]} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row">Average</th>
              <td>{percentInWords(average)}</td>
              {work.map((each) => (
                <td key={each.id}>{percentInWords(each.average)}</td>
              ))}
            </tr>
          </tfoot>
        </table>
      </div>
      <div className="grid-foot muted">
        Averages are of marked work. Missing and excused work is not counted as zero.
      </div>
    </>
  )
}

function Cell({ kind, cell }: { kind: WorkKind; cell?: GradebookCell | null }): ReactNode {
  if (!cell) return <span className="muted">Not set</span>
  const { recordId, score, status, late } = cell
  const shown = (
    <>
      {score !== null && <strong>{score}</strong>}
      {status === 'MARKED' ? late && <Status tone="warn">Late</Status> : <WorkState {...cell} />}
    </>
  )
  return recordId ? <Link to={piecePath(kind, recordId)}>{shown}</Link> : shown
}
