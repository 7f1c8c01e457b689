import { Progress } from 'antd'
import { CircleCheck } from 'lucide-react'
import type { ReactElement } from 'react'
import { useNavigate, useParams } from 'react-router'
import type { BillingRunData } from '#finance'
import { EmptyState } from '~admin/kit/empty_state'
import { ConfirmButton } from '~admin/kit/form/confirm_button'
import { LinkButton } from '~admin/kit/link_button'
import { Loaded } from '~admin/kit/loaded'
import { Page } from '~admin/kit/page'
import { Panel } from '~admin/kit/panel'
import { api } from '~client/api'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { NoWayToPay, WithoutPlan } from './before_issuing'
import { RunItems } from './run_items'
import { invoicesInWords, runStatus } from './run_status'

const ASK_EVERY_MS = 1500

export default function RunPage(): ReactElement {
  const { date } = useFormats()
  const params = { id: useParams().id! }
  const query = useApi('GET /billing-runs/:id', { params }, { live: 'billing.run' })
  const status = query.data?.data.status
  // Progress must not depend on the live stream being open.
  useApi(
    'GET /billing-runs/:id',
    { params },
    { enabled: status === 'PREPARING' || status === 'ISSUING', refetchInterval: ASK_EVERY_MS }
  )

  return (
    <Loaded query={query}>
      {(run) => (
        <Page
          title={`Fees up to ${date(run.through)}`}
          badge={runStatus(run)}
          subtitle={`Due on ${date(run.dueOn)}`}
          back={{ to: '/billing', label: 'Billing' }}
          historyOf={run.id}
          actions={run.status === 'READY' && <RunActions run={run} />}
        >
          {(run.status === 'READY' || isEmpty(run)) && <WithoutPlan runId={run.id} />}
          {run.status === 'READY' && <NoWayToPay />}
          {isEmpty(run) ? (
            <Panel>
              <EmptyState
                icon={CircleCheck}
                title="There is nothing to bill"
                hint="Every fee up to this date is on an invoice, or nobody is on a plan."
                action={<LinkButton to="/billing?tab=plans">Go to fee plans</LinkButton>}
              />
            </Panel>
          ) : (
            <>
              <Summary run={run} />
              {(run.status === 'READY' || run.status === 'DONE') && (
                <RunItems key={run.status} run={run} />
              )}
            </>
          )}
        </Page>
      )}
    </Loaded>
  )
}

function isEmpty({ status, invoices, leftOut, skipped }: BillingRunData): boolean {
  return status === 'DONE' && invoices + leftOut + skipped === 0
}

function Summary({ run }: { run: BillingRunData }): ReactElement {
  const { status, invoices, issued, leftOut, skipped } = run
  const sum = `${invoicesInWords(invoices)} for ${useFormats().money(run.total)}`
  const [headline, note] = {
    PREPARING: [
      `Working out the fees: ${invoicesInWords(invoices)} so far`,
      'You can leave this page.',
    ],
    READY: [`${sum} to issue`, 'Nothing has been issued yet.'],
    ISSUING: [`Issued ${issued} of ${invoices}`, 'This carries on if you leave the page.'],
    DONE: [`${sum} issued`, ''],
  }[status]

  return (
    <Panel>
      <div role="status">
        <strong>{headline}</strong>
        <div className="muted">
          {note}
          {leftOut > 0 && ` ${leftOut} left out until the next run.`}
          {skipped > 0 && ` ${skipped} not issued. The next run bills whatever is still owed.`}
        </div>
      </div>
      {status === 'ISSUING' && (
        <Progress
          aria-label="Invoices issued"
          percent={Math.floor((100 * issued) / (invoices || 1))}
        />
      )}
    </Panel>
  )
}

function RunActions({ run }: { run: BillingRunData }): ReactElement {
  const navigate = useNavigate()
  const { date, money } = useFormats()
  const count = invoicesInWords(run.invoices)

  return (
    <>
      <ConfirmButton
        type="primary"
        isConstructive
        disabled={run.invoices === 0}
        question={`Issue ${count}?`}
        consequence={`They come to ${money(run.total)}, due on ${date(run.dueOn)}. Each gets its number, and the family is told.`}
        confirmLabel="Issue"
        send={() => api('POST /billing-runs/:id/issue', { params: run })}
      >
        Issue {count}
      </ConfirmButton>
      <ConfirmButton
        question="Discard this preview?"
        consequence="Nothing is issued. The next run includes these fees."
        confirmLabel="Discard"
        send={async () => {
          await api('DELETE /billing-runs/:id', { params: run })
          await navigate('/billing')
        }}
      >
        Discard
      </ConfirmButton>
    </>
  )
}
