import { setImmediate as yieldToOthers } from 'node:timers/promises'
import { Findings } from '../../imports/findings.js'
import type { ImportOptions } from '../../imports/import_kind.js'
import { dateOrderOf, RowReader } from '../../imports/row_reader.js'
import type { CareNotes, Roster, RosterSource } from '../roster.js'
import { type CentreRecords, loadCentreRecords } from './centre_records.js'
import { checkPeople } from './check_people.js'
import type { Entry } from './directory.js'
import { importerRights } from './importer_rights.js'
import { planCareNotes } from './plan_care_notes.js'
import { planCohorts, type PlannedCohort } from './plan_cohorts.js'
import { type MembershipPlan, pairUp, planMemberships } from './plan_memberships.js'
import { PeoplePlan, type PlannedGuardianship } from './plan_people.js'

export type RosterPlan = {
  people: Entry[]
  guardianships: PlannedGuardianship[]
  careNotes: Map<Entry, CareNotes>
  cohorts: PlannedCohort[]
  memberships: MembershipPlan
  findings: Findings
}

/**
 * A row with a problem is skipped whole, and other rows may depend on it. So the files are read
 * again without it, until a reading finds nothing new.
 */
export async function planRoster(
  source: RosterSource,
  options: ImportOptions
): Promise<RosterPlan> {
  const dateOrder = options.dateOrder ?? dateOrderOf(source.tables, source.dateFields)
  const records = await loadCentreRecords()
  let findings = new Findings()

  for (;;) {
    const known = findings.problems.length
    const roster = source.read(new RowReader(findings, dateOrder))
    await checkPeople(roster, findings)

    if (findings.problems.length === known) {
      const plan = planOnce(roster, records, options, findings)
      if (findings.problems.length === known) return plan
    }
    findings = new Findings(findings.problems)
    await yieldToOthers()
  }
}

function planOnce(
  roster: Roster,
  records: CentreRecords,
  options: ImportOptions,
  findings: Findings
): RosterPlan {
  const rights = importerRights()
  const people = new PeoplePlan(roster, records, rights, findings)

  const [first] = roster.cohorts
  if (first && !rights.cohorts) {
    findings.note(
      { file: first.at.file, row: null },
      'You may not manage cohorts, so only people are imported. A centre admin can import the file again for the rest.'
    )
  }
  const cohorts = planCohorts(rights.cohorts ? roster.cohorts : [], people, records, findings)
  const pairs = pairUp(roster, people, cohorts, findings)
  const enrolFromToday = options.enrolFromToday ?? (roster.isExact ? false : undefined)

  return {
    people: people.people,
    guardianships: people.guardianships,
    careNotes: planCareNotes(roster, people, records.careDetails, findings),
    cohorts: [...cohorts.values()],
    memberships: planMemberships(pairs, records, enrolFromToday, findings),
    findings,
  }
}
