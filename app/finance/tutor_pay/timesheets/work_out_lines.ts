import { now, type SessionFact, timetable } from '#shared'
import PayRate, { rateFor } from '../rates/pay_rate.js'
import Timesheet from './timesheet.js'
import TimesheetLine from './timesheet_line.js'

export const WORKED_OUT = [
  'kind',
  'sessionId',
  'date',
  'startsAt',
  'description',
  'minutes',
  'unit',
  'rate',
  'amount',
] as const
export type WorkedLine = Pick<TimesheetLine, (typeof WORKED_OUT)[number]>

type Days = { startsOn: string; endsOn: string }

/**
 * What a teacher is owed for these days and for those of their earlier approved timesheets, less
 * what approved timesheets hold for the same sessions. So no session is paid twice, and a late
 * register, a backdated rate or a substitute who is named afterwards comes out as a correction.
 */
export async function workOutLines(teacherId: string, days: Days): Promise<WorkedLine[]> {
  const approved = await Timesheet.query()
    .where({ teacherId })
    .whereNot('status', 'DRAFT')
    .orderBy('startsOn')
  const from = approved.find(({ endsOn }) => endsOn < days.startsOn)?.startsOn ?? days.startsOn
  const sessions = await timetable().sessions({ teacherId, from, to: days.endsOn })
  const rates = await PayRate.query().where({ teacherId }).orderBy('startsOn', 'desc')
  const paid = Map.groupBy(
    await TimesheetLine.query()
      .whereIn(
        'timesheetId',
        approved.map(({ id }) => id)
      )
      .whereIn('kind', ['SESSION', 'COVER', 'CORRECTION']),
    ({ sessionId }) => sessionId
  )

  const own = new Set(sessions.map(({ id }) => id))
  const takenBack = [...paid.values()]
    .filter(([line]) => !own.has(line!.sessionId!) && line!.date <= days.endsOn)
    .flatMap((before) => {
      const { sessionId, date, startsAt, description } = before[0]!
      return correction({ ...NOTHING, sessionId, date, startsAt, description }, before)
    })

  return sessions
    .filter(({ cancelled, endsAt }) => !cancelled && endsAt <= now())
    .flatMap((session): WorkedLine[] => {
      const { id, date, registerTaken } = session
      const line = lineFor(session, rates)
      if (paid.has(id)) return correction(line, paid.get(id)!)
      if (covers(days, date)) return [line]
      const wasMissed = registerTaken && approved.some((sheet) => covers(sheet, date))
      return wasMissed ? [{ ...line, kind: 'CORRECTION' }] : []
    })
    .concat(takenBack)
}

const NOTHING = { kind: 'NO_REGISTER', minutes: 0, unit: null, rate: null, amount: 0 } as const

function covers({ startsOn, endsOn }: Days, date: string): boolean {
  return date >= startsOn && date <= endsOn
}

function lineFor(session: SessionFact, rates: PayRate[]): WorkedLine {
  const { id: sessionId, date, startsAt, endsAt, cohortName: description } = session
  const which = { sessionId, date, startsAt, description }
  if (!session.registerTaken) return { ...NOTHING, ...which }

  const minutes = Math.round((endsAt.getTime() - startsAt.getTime()) / 60_000)
  const rate = rateFor(rates, session)
  return {
    ...which,
    kind: session.teacherId === session.cohortTeacherId ? 'SESSION' : 'COVER',
    minutes,
    unit: rate?.unit ?? null,
    rate: rate?.amount ?? null,
    amount: rate?.payFor(minutes) ?? 0,
  }
}

function correction(line: WorkedLine, before: TimesheetLine[]): WorkedLine[] {
  // With its rate since deleted, what a session is worth is unknown, and what was paid stands.
  if (lacksRate(line)) return []

  const amount = before.reduce((left, each) => left - each.amount, line.amount)
  return amount === 0 ? [] : [{ ...line, kind: 'CORRECTION', minutes: 0, amount }]
}

export function lacksRate({ minutes, rate }: Pick<WorkedLine, 'minutes' | 'rate'>): boolean {
  return minutes > 0 && rate === null
}

export function totalsOf(
  lines: WorkedLine[]
): Pick<Timesheet, 'minutes' | 'total' | 'ratesMissing' | 'registersMissing'> {
  return {
    minutes: lines.reduce((sum, line) => sum + line.minutes, 0),
    total: lines.reduce((sum, line) => sum + line.amount, 0),
    ratesMissing: lines.filter(lacksRate).length,
    registersMissing: lines.filter(({ kind }) => kind === 'NO_REGISTER').length,
  }
}
