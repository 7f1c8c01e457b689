import { Form, Input } from 'antd'
import { CalendarPlus } from 'lucide-react'
import { DateTime } from 'luxon'
import type { ReactElement } from 'react'
import { useNavigate } from 'react-router'
import type { SessionData, Warning } from '#academic'
import { CohortField } from '~admin/kit/form/cohort_field'
import { DialogButton } from '~admin/kit/form/dialog_button'
import { type DialogProps, FormDialog } from '~admin/kit/form/form_dialog'
import { required } from '~admin/kit/form/options'
import { api, type BodyOf } from '~client/api'
import { useFormats, useMe } from '~client/identity'
import { ArrangementFields, type ArrangementValues } from './arrangement_fields'
import { usePreview } from './use_preview'
import { useLateWarnings, Warnings } from './warnings'

type Values = ArrangementValues & {
  cohortId: string
  date: string
  start: string
  end: string
}

type Props = DialogProps & {
  session?: SessionData
  cohortId?: string
  onDone?(session: SessionData): void
}

export function AddSession({ cohortId }: { cohortId?: string }): ReactElement {
  const navigate = useNavigate()
  const formats = useFormats()
  const showWeek = ({ startsAt }: SessionData): unknown =>
    navigate(cohortId ? '?tab=sessions' : `/timetable?week=${formats.dateOf(startsAt)}`)

  return (
    <DialogButton
      type="primary"
      icon={<CalendarPlus size={16} />}
      dialog={(onClose) => <SessionForm cohortId={cohortId} onClose={onClose} onDone={showWeek} />}
    >
      Add session
    </DialogButton>
  )
}

export function SessionForm({ session, cohortId, onClose, onDone }: Props): ReactElement {
  const me = useMe()
  const formats = useFormats()
  const zone = me.centre.timezone
  const clockAt = (instant: string): string => DateTime.fromISO(instant, { zone }).toFormat('HH:mm')
  const isFixed = session && !session.can.move

  const [form] = Form.useForm<Values>()
  const values = Form.useWatch([], form) as Values | undefined

  function bodyOf({ date, start, end, teacherId, ...details }: Values): BodyOf<'POST /sessions'> {
    // A time that was not touched is sent back as it came: it may be on the next day, or in the
    // hour that a clock change repeats.
    const at = (time: string, stored?: string): string =>
      stored && date === formats.dateOf(session!.startsAt) && time === clockAt(stored)
        ? stored
        : (DateTime.fromISO(`${date}T${time}`, { zone }).toISO() ?? date)

    return {
      ...details,
      startsAt: at(start, session?.startsAt),
      endsAt: at(end, session?.endsAt),
      teacherId: teacherId ?? undefined,
    }
  }

  function send(sent: Values): Promise<{ data: SessionData & { warnings: Warning[] } }> {
    if (!session) return api('POST /sessions', { body: bodyOf(sent) })
    return api('PATCH /sessions/:id', {
      params: session,
      body: { ...(isFixed ? { topic: sent.topic } : bodyOf(sent)), version: session.version },
    })
  }

  const isWhole = values?.date && values.start < values.end && (session ?? values.cohortId)
  const preview = usePreview(
    `session ${session?.id}`,
    isWhole && !isFixed ? { ...bodyOf(values), topic: undefined, joinUrl: undefined } : undefined,
    (body) =>
      session
        ? api('POST /sessions/:id/preview', { params: session, body })
        : api('POST /sessions/preview', { body })
  )
  const warnLate = useLateWarnings(preview.data?.warnings)

  return (
    <FormDialog
      title={session ? 'Edit session' : 'Add a session'}
      doneMessage="Session saved"
      initialValues={
        session
          ? {
              ...session,
              date: formats.dateOf(session.startsAt),
              start: clockAt(session.startsAt),
              end: clockAt(session.endsAt),
            }
          : { cohortId, date: formats.today(), mode: 'IN_PERSON' }
      }
      fieldFor={{ startsAt: 'start', endsAt: 'end' }}
      form={form}
      send={send}
      onDone={({ data }) => {
        if (!isFixed) warnLate(data.warnings)
        onDone?.(data)
      }}
      onClose={onClose}
    >
      {isFixed && (
        <p className="muted">The register has been taken, so only the topic can change.</p>
      )}
      {!session && <CohortField />}
      <Form.Item
        name="date"
        label="Date"
        rules={required('Enter the date.')}
        extra={`Times are the centre’s: ${zone.replaceAll('_', ' ')}.`}
      >
        <Input type="date" disabled={isFixed} />
      </Form.Item>
      <div className="field-row">
        <Form.Item name="start" label="Starts" rules={required('Enter the start time.')}>
          <Input type="time" disabled={isFixed} />
        </Form.Item>
        <Form.Item name="end" label="Ends" rules={required('Enter the end time.')}>
          <Input type="time" disabled={isFixed} />
        </Form.Item>
      </div>
      <ArrangementFields needsTeacher={Boolean(session)} isFixed={isFixed} />
      <Warnings {...preview.data} />
    </FormDialog>
  )
}
