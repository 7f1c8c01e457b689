import { Checkbox, Form } from 'antd'
import { Tags } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { UserData } from '#core'
import type { StudentFeesData } from '#finance'
import { EmptyState } from '~admin/kit/empty_state'
import { Facts } from '~admin/kit/facts'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { RadioChoices } from '~admin/kit/form/radio_choices'
import { Item } from '~admin/kit/item'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { PersonLink } from '~admin/kit/person_link'
import { Status } from '~admin/kit/status'
import { api, type BodyOf } from '~client/api'
import { datesInWords, packBalanceInWords, priceInWords } from '~client/billing_labels'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { AssignmentActions, AssignPlan } from './plans/assign_plan'
import { NewScholarship, ScholarshipActions } from './scholarships'

type Props = { studentId: string; fees: StudentFeesData; canChange: boolean }

export default function StudentFees({ person }: { person: UserData }): ReactElement {
  const query = useApi('GET /users/:id/fees', { params: { id: person.id } }, { live: 'fees.read' })

  return (
    <Loaded query={query}>
      {(fees) => {
        const given = { studentId: person.id, fees, canChange: fees.can.update && !person.archived }
        return (
          <div className="with-aside">
            <div className="stack">
              <Plans {...given} />
              <Scholarships {...given} />
            </div>
            <div className="stack">
              <Packs {...given} />
              <Payer {...given} />
            </div>
          </div>
        )
      }}
    </Loaded>
  )
}

function Plans({ studentId, fees: { plans }, canChange }: Props): ReactElement {
  const formats = useFormats()

  return (
    <Panel
      title="Fee plans"
      flush
      action={
        canChange && (
          <AssignPlan size="small" given={{ studentId }} asks="plan">
            Add a fee plan
          </AssignPlan>
        )
      }
    >
      {plans.length === 0 ? (
        <EmptyState
          icon={Tags}
          title="On no fee plan"
          hint="Billing runs charge for a student’s own plans, and those of their cohorts."
        />
      ) : (
        <ul className="items">
          {plans.map((row) => (
            <Item
              key={row.id}
              title={<Link to={`/billing/plans/${row.plan.id}`}>{row.plan.name}</Link>}
              detail={`${priceInWords(row.plan, formats)} · ${datesInWords(row, formats)}`}
            >
              {row.cohortName ? (
                <span className="muted">Through {row.cohortName}</span>
              ) : (
                canChange && <AssignmentActions assignment={row} />
              )}
            </Item>
          ))}
        </ul>
      )}
    </Panel>
  )
}

function Scholarships({ studentId, fees: { scholarships }, canChange }: Props): ReactElement {
  const formats = useFormats()

  return (
    <Panel
      title="Scholarships"
      flush={scholarships.length > 0}
      action={canChange && <NewScholarship size="small" studentId={studentId} />}
    >
      {scholarships.length === 0 ? (
        <span className="muted">None.</span>
      ) : (
        <ul className="items">
          {scholarships.map((row) => (
            <Item
              key={row.id}
              title={`${row.name}: ${row.percent}% off`}
              detail={datesInWords(row, formats)}
            >
              {canChange && <ScholarshipActions scholarship={row} />}
            </Item>
          ))}
        </ul>
      )}
    </Panel>
  )
}

function Packs({ fees: { packs } }: Props): ReactElement | null {
  if (packs.length === 0) return null

  return (
    <Panel title="Prepaid sessions" flush>
      <ul className="items">
        {packs.map((pack, index) => (
          <Item key={index} title={pack.name} detail={`${pack.used} taken, ${pack.bought} bought`}>
            <Status tone={pack.low || pack.balance <= 0 ? 'warn' : 'good'}>
              {packBalanceInWords(pack)}
            </Status>
          </Item>
        ))}
      </ul>
    </Panel>
  )
}

function Payer(props: Props): ReactElement {
  const { payer, billedWith } = props.fees

  return (
    <Panel
      title="Who pays"
      action={
        props.canChange &&
        payer && (
          <DialogButton
            size="small"
            dialog={(onClose) => <PayerForm {...props} onClose={onClose} />}
          >
            Change
          </DialogButton>
        )
      }
    >
      <Facts
        of={[
          [
            'Payer',
            payer ? (
              <PersonLink person={payer} />
            ) : (
              'No guardian is linked, so invoices name only the student.'
            ),
          ],
          [
            'Invoices',
            billedWith.length > 0
              ? `Shared with ${billedWith.map(({ name }) => name).join(', ')}`
              : 'Their own',
          ],
        ]}
      />
    </Panel>
  )
}

function PayerForm({ studentId, fees, onClose }: Props & DialogProps): ReactElement {
  return (
    <FormDialog
      title="Who pays"
      doneMessage="Saved for the next invoice"
      initialValues={{ payerId: fees.payer?.id, sharesInvoice: fees.sharesInvoice }}
      send={(body: BodyOf<'PATCH /users/:id/fees'>) =>
        api('PATCH /users/:id/fees', {
          params: { id: studentId },
          body: { ...body, version: fees.version },
        })
      }
      onClose={onClose}
    >
      <Form.Item name="payerId" label="Payer" required>
        <RadioChoices
          aria-label="Payer"
          options={fees.guardians.map(({ id, name }) => ({ value: id, label: name }))}
        />
      </Form.Item>
      <Form.Item
        name="sharesInvoice"
        valuePropName="checked"
        extra="Only a guardian of every child on a shared invoice can see it."
      >
        <Checkbox>Share one invoice with siblings who have the same payer</Checkbox>
      </Form.Item>
    </FormDialog>
  )
}
