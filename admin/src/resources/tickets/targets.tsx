import { Form } from 'antd'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { SlaBasis, SlaTargetData, TicketCategory } from '#operations'
import { Facts } from '~admin/kit/facts'
import { Choice } from '~admin/kit/form/choice'
import { DecimalInput } from '~admin/kit/form/decimal_input'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { optionsFrom, required } from '~admin/kit/form/options'
import { Loaded } from '~admin/kit/loaded'
import { Panel } from '~admin/kit/panel'
import { useHolds } from '~admin/shell/access'
import { api } from '~client/api'
import { CATEGORY_LABELS, PRIORITY_LABELS } from '~client/ticket_labels'
import { useApi } from '~client/use_api'

const BASES: Record<SlaBasis, string> = { CLOCK: 'On the clock', OPENING_HOURS: 'In opening hours' }

const TIMES = { responseMinutes: 'Hours to respond', resolutionMinutes: 'Hours to resolve' }

function hours(minutes: number): number {
  return Number((minutes / 60).toFixed(2))
}

export default function Targets(): ReactElement {
  const query = useApi('GET /sla-targets')

  return (
    <div className="stack">
      <p className="muted">
        Closures never count, nor does time spent waiting on the requester. The assignee is warned
        when three quarters of the time has gone, and a missed target is escalated to all admins and
        supervisors.{' '}
        {useHolds('audit.read') && (
          <Link to="/audit?entityType=sla_target" style={{ textDecoration: 'underline' }}>
            History of changes
          </Link>
        )}
      </p>
      <Loaded query={query}>
        {(all) => (
          <div className="columns">
            {(Object.keys(CATEGORY_LABELS) as TicketCategory[]).map((category) => (
              <CategoryTargets
                key={category}
                name={CATEGORY_LABELS[category]}
                targets={all.filter((target) => target.category === category)}
              />
            ))}
          </div>
        )}
      </Loaded>
    </div>
  )
}

type Props = { name: string; targets: SlaTargetData[] }

function CategoryTargets({ name, targets }: Props): ReactElement {
  const edit = useHolds('slaTargets.manage') && (
    <DialogButton
      size="small"
      aria-label={`Edit ${name} targets`}
      dialog={(onClose) => <TargetsForm {...{ name, targets, onClose }} />}
    >
      Edit
    </DialogButton>
  )

  return (
    <Panel title={name} action={edit}>
      <Facts
        of={targets.map(({ priority, basis, responseMinutes, resolutionMinutes }) => [
          PRIORITY_LABELS[priority],
          `Respond in ${hours(responseMinutes)} h, resolve in ${hours(resolutionMinutes)} h, ${BASES[basis].toLowerCase()}`,
        ])}
      />
    </Panel>
  )
}

function TargetsForm({ name, targets, onClose }: Props & DialogProps): ReactElement {
  // The fields hold hours under the API's names, so that a refusal finds its field.
  const converted = (rows: SlaTargetData[], convert: (time: number) => number): SlaTargetData[] =>
    rows.map((row, index) => ({
      ...targets[index]!,
      basis: row.basis,
      responseMinutes: convert(row.responseMinutes),
      resolutionMinutes: convert(row.resolutionMinutes),
    }))

  return (
    <FormDialog
      title={`${name} targets`}
      width={680}
      doneMessage="Targets saved, and open tickets’ deadlines moved"
      initialValues={{ targets: converted(targets, hours) }}
      send={(values: { targets: SlaTargetData[] }) =>
        api('PATCH /sla-targets', {
          body: { targets: converted(values.targets, (time) => Math.round(time * 60)) },
        })
      }
      onClose={onClose}
    >
      {targets.map(({ priority }, index) => (
        <fieldset key={priority} style={{ border: 0, margin: 0, padding: 0, minWidth: 0 }}>
          <legend style={{ fontSize: 14, fontWeight: 600, marginBottom: 8, color: 'inherit' }}>
            {PRIORITY_LABELS[priority]}
          </legend>
          <div className="row" style={{ alignItems: 'start', columnGap: 16 }}>
            {Object.entries(TIMES).map(([field, label]) => (
              <Form.Item
                key={field}
                name={['targets', index, field]}
                label={label}
                rules={required('Enter the hours.')}
                style={{ width: 130 }}
              >
                <DecimalInput min={0.02} max={2000} style={{ width: '100%' }} />
              </Form.Item>
            ))}
            <Form.Item
              name={['targets', index, 'basis']}
              label="Counted"
              required
              style={{ flex: '1 0 170px' }}
            >
              <Choice options={optionsFrom(BASES)} />
            </Form.Item>
          </div>
        </fieldset>
      ))}
    </FormDialog>
  )
}
