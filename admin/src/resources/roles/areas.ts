import type { MatrixRow } from '#auth'
import { inWords } from '~admin/kit/in_words'

/** For the modules whose own names would mean little to a centre. */
const AREAS: Record<string, string> = {
  shared: 'Courses',
  learning: 'Courses',
  core: 'Centre and people',
  auth: 'Accounts',
  academic: 'Cohorts, timetable and registers',
  attendance: 'Cohorts, timetable and registers',
  codes: 'Reception',
  makeUps: 'Make-ups',
  profiles: 'Students’ levels and risk flags',
  gamification: 'XP and badges',
  finance: 'Invoices',
  papers: 'Invoices',
  onlinePayments: 'Payments',
  tickets: 'Help desk',
  governance: 'Audit log',
  notifications: 'Messages',
  integrations: 'Imports',
  reporting: 'Reports',
  moneyReports: 'Reports',
}

const areaOf = ({ module }: MatrixRow): string => AREAS[module] ?? inWords(module)

export function byArea(rows: MatrixRow[]): [area: string, rows: MatrixRow[]][] {
  const areas = [...new Set(rows.map(areaOf))].toSorted()
  return areas.map((area) => [area, rows.filter((row) => areaOf(row) === area)])
}
