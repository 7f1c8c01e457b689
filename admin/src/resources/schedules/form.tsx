import { Button, Form, Input, InputNumber } from 'antd'
import { Repeat } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { useNavigate } from 'react-router'
import type { ScheduleData } from '#academic'
import { CohortField } from '~admin/kit/form/cohort_field'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { api, type BodyOf } from '~client/api'
import { useFormats, useMe } from '~client/identity'
import { useApi } from '~client/use_api'
import { ArrangementFields, type ArrangementValues } from '../timetable/arrangement_fields'
import { usePreview } from '../timetable/use_preview'
import { useLateWarnings } from '../timetable/warnings'
import { DatesPreview } from './dates_preview'
import { fromRule, type RuleValues, toRule } from './rule'
import { RuleFields } from './rule_fields'
import './schedules.css'

type Body = BodyOf<'POST /schedules'>

type Values = RuleValues &
  ArrangementValues &
  Pick<Body, 'cohortId' | 'startsOn' | 'startTime' | 'durationMinutes'> & { endsOn: string }

type Props = DialogProps & {
  schedule?: ScheduleData
  /** Changes the sessions from this date on, and leaves the earlier ones. */
  from?: string
  cohortId?: string
  onDone?(): void
}

export function AddSchedule({
  cohortId,
  type,
}: {
  cohortId?: string
  type?: 'primary'
}): ReactElement {
  const navigate = useNavigate()
  const showSchedules = (): unknown => navigate(cohortId ? '?tab=schedules' : '/schedules')

  return (
    <DialogButton
      type={type}
      icon={<Repeat size={16} />}
      dialog={(onClose) => <ScheduleForm {...{ cohortId, onClose }} onDone={showSchedules} />}
    >
      Add schedule
    </DialogButton>
  )
}

export function ScheduleForm({ from, cohortId, onClose, onDone, ...given }: Props): ReactElement {
  // As it was when the form opened, so that a save by someone else meanwhile is noticed.
  const [schedule] = useState(given.schedule)
  const zone = useMe().centre.timezone
  const formats = useFormats()
  const [form] = Form.useForm<Values>()
  const initial: Partial<Values> = schedule
    ? {
        ...schedule,
        ...fromRule(schedule.rrule, schedule.startsOn),
        startsOn: from ?? schedule.startsOn,
      }
    : {
        cohortId,
        repeats: 'weekly',
        week: '1',
        startsOn: formats.today(),
        durationMinutes: 60,
        mode: 'IN_PERSON',
      }
  const values = Form.useWatch([], form) as Values | undefined

  function bodyOf({ repeats, days, week, rrule, ...rest }: Values): Body {
    const rule = toRule({ repeats, days, week, rrule })!
    // The same rule may be written in several ways, and only its stored one counts as unchanged.
    const isSame = schedule && rule === toRule(initial as RuleValues)
    return { ...rest, rrule: isSame ? schedule.rrule : rule }
  }

  const preview = usePreview(
    `schedule ${schedule?.id}`,
    isWhole(values, schedule) ? bodyOf(values) : undefined,
    (body) =>
      schedule
        ? api('POST /schedules/:id/preview', { params: schedule, body: { ...body, from } })
        : api('POST /schedules/preview', { body })
  )
  const warnLate = useLateWarnings(preview.data?.warnings)

  return (
    <FormDialog
      title={schedule ? `Edit the schedule of ${schedule.cohort.name}` : 'Add a schedule'}
      doneMessage="Schedule saved"
      width={880}
      form={form}
      initialValues={initial}
      send={(sent: Values) =>
        schedule
          ? api('PATCH /schedules/:id', {
              params: schedule,
              body: { ...bodyOf(sent), from, version: schedule.version },
            })
          : api('POST /schedules', { body: bodyOf(sent) })
      }
      onDone={({ data }) => {
        warnLate(data.warnings)
        onDone?.()
      }}
      onClose={onClose}
    >
      <div className="schedule-form">
        <div>
          {schedule ? (
            <p className="muted">
              This changes{' '}
              {from ? `the sessions from ${formats.date(from)} on` : 'all its sessions'}, except
              those with a register. Families get one message about it.
            </p>
          ) : (
            <CohortField />
          )}
          <RuleFields repeats={values?.repeats ?? initial.repeats!} />
          <div className="field-row">
            <Form.Item name="startsOn" label="First day" rules={required('Enter the first day.')}>
              <Input type="date" />
            </Form.Item>
            <Form.Item name="endsOn" label="Last day" rules={required('Enter the last day.')}>
              <Input type="date" />
            </Form.Item>
          </div>
          {!schedule && <TermButtons onChoose={(dates) => form.setFieldsValue(dates)} />}
          <div className="field-row">
            <Form.Item
              name="startTime"
              label="Starts"
              rules={required('Enter the start time.')}
              extra={zone.replaceAll('_', ' ')}
            >
              <Input type="time" />
            </Form.Item>
            <Form.Item name="durationMinutes" label="Minutes" rules={required('Enter the length.')}>
              <InputNumber inputMode="numeric" controls={false} style={{ width: '100%' }} />
            </Form.Item>
          </div>
          <ArrangementFields />
        </div>
        <section>
          <h3>Preview</h3>
          <DatesPreview {...preview} />
        </section>
      </div>
    </FormDialog>
  )
}

function isWhole(values: Values | undefined, schedule?: ScheduleData): values is Values {
  if (!values || !(schedule ?? values.cohortId) || !toRule(values)) return false
  return [values.startsOn, values.endsOn, values.startTime, values.durationMinutes].every(Boolean)
}

function TermButtons({
  onChoose,
}: {
  onChoose(dates: Pick<Values, 'startsOn' | 'endsOn'>): void
}): ReactElement | null {
  const today = useFormats().today()
  const terms = useApi('GET /terms', { query: { from: today, perPage: 3 } }).data?.data ?? []
  if (terms.length === 0) return null

  return (
    <div className="row schedule-terms">
      <span className="muted">Use the dates of</span>
      {terms.map(({ id, name, startsOn, endsOn }) => (
        <Button
          key={id}
          size="small"
          onClick={() => onChoose({ startsOn: startsOn < today ? today : startsOn, endsOn })}
        >
          {name}
        </Button>
      ))}
    </div>
  )
}
