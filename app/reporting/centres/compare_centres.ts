import { Centre, type CentreData, CentreTransformer } from '#core'
import type { Period } from '#finance'
import { addDays, auditNow, currentActor, inCentre, now, systemSql, today } from '#shared'
import type { Report } from '../figures/report.js'
import { type ReportValues, tally } from '../figures/tally.js'
import { income } from '../money/sales.js'
import { attendance } from '../teaching/attendance.js'

type Row = { id: string; students: number; teachers: number; unpaid: number; overdue: number }

/** Attendance and income cover `from` to `to`, the centre's last 30 days. The rest are as of now. */
export type CentreFigures = Period & {
  centre: CentreData
  students: number
  teachers: number
  /** Present or late, out of all marks. `null` if there are none. */
  attendancePercent: number | null
  /** In this centre's own currency, and income before tax. `null` while its finance module is off. */
  money: { income: number; unpaid: number; overdue: number } | null
}

const STANDING = `
  select centres.id, people.*, owed.*
  from centres,
    lateral (select (cast(:now as timestamptz) at time zone centres.timezone)::date as today) as clock,
    lateral (
      select count(*) filter (where role = 'STUDENT') as students,
        count(*) filter (where role = 'TEACHER') as teachers
      from users where centre_id = centres.id and archived_at is null) as people,
    lateral (
      select coalesce(sum(balance), 0)::bigint as unpaid,
        coalesce(sum(balance) filter (where due_on < today), 0)::bigint as overdue
      from invoices where centre_id = centres.id and status in ('PENDING', 'PARTIAL')) as owed`

/** The one read across centres. It answers counts and sums for each centre, and never a person. */
export async function compareCentres(): Promise<CentreFigures[]> {
  await auditNow({ entity: 'centre', verb: 'compared' })
  const centres = await Centre.query().orderBy(['name', 'id'])
  const rows = await systemSql<Row>(STANDING, { now: now() })
  const rowsById = new Map(rows.map((row) => [row.id, row]))

  // One at a time, so that a long chain does not take every database connection.
  const compared = []
  for (const centre of centres) {
    const row = rowsById.get(centre.id)!
    compared.push(await inCentre(centre, () => figuresOf(centre, row), currentActor()))
  }
  return compared
}

async function figuresOf(record: Centre, row: Row): Promise<CentreFigures> {
  const centre = new CentreTransformer(record).toObject()
  const { students, teachers, unpaid, overdue } = row
  const period = { from: addDays(today(), -29), to: today() }
  const totalOf = async (report: Report): Promise<ReportValues> =>
    (await tally(report, [period]))[0]!.values

  return {
    centre,
    ...period,
    students,
    teachers,
    attendancePercent: (await totalOf(attendance)).rate ?? null,
    money: centre.features.finance
      ? { income: (await totalOf(income)).net!, unpaid, overdue }
      : null,
  }
}
