import { Alert } from 'antd'
import { Fragment, type ReactNode } from 'react'
import { Link } from 'react-router'
import { useHolds } from '~admin/shell/access'
import { counted } from '~client/labels'
import { useApi } from '~client/use_api'

// A preview lists what is billed. These say what it would otherwise leave unnoticed.

export function WithoutPlan({ runId }: { runId: string }): ReactNode {
  const found = useApi('GET /billing-runs/:id/without-plan', { params: { id: runId } }).data?.data
  if (!found?.total) return null
  const { total, students } = found

  return (
    <Alert
      type="warning"
      showIcon
      message={`No fee plan covers ${counted(total, 'student')} in your cohorts`}
      description={
        <>
          {students.map(({ id, name }, index) => (
            <Fragment key={id}>
              {index > 0 && ', '}
              <Link to={`/people/${id}?tab=fees`}>{name}</Link>
            </Fragment>
          ))}
          {total > students.length && ` and ${total - students.length} more`}. To bill them, put
          them or their cohort on a <Link to="/billing?tab=plans">fee plan</Link> and start another
          run.
        </>
      }
    />
  )
}

export function NoWayToPay(): ReactNode {
  const options = useApi('GET /payment-options').data?.data
  const configures = useHolds('payments.configure')
  if (!options || options.online || options.bank) return null

  return (
    <Alert
      type="info"
      showIcon
      message="These invoices will not say how to pay"
      description={
        <>
          Families are told only to pay the centre directly.{' '}
          {configures ? (
            <Link to="/ways-to-pay">Add bank details or card payments</Link>
          ) : (
            'A centre admin can add bank details or card payments'
          )}
          .
        </>
      }
    />
  )
}
