import { currentCentre, readSheets, sql } from '#shared'
import type { ImportKind } from '../imports/import_kind.js'
import { describeTable } from '../imports/row_reader.js'
import { moodle } from './formats/moodle.js'
import { oneRoster } from './formats/one_roster.js'
import { sdsClassic } from './formats/sds_classic.js'
import { spreadsheet } from './formats/spreadsheet.js'
import { planRoster } from './planning/plan_roster.js'
import { summarisePlan } from './summarise_plan.js'
import { writeRoster } from './write_roster.js'

export const rosterImport: ImportKind = {
  needs: 'imports.manage',
  template: {
    headers: [
      'First name',
      'Last name',
      'Date of birth',
      'Email',
      'Guardian name',
      'Guardian email',
      'Guardian phone',
      'Second guardian name',
      'Second guardian email',
      'Cohort',
      'Teacher',
      'Medical notes',
    ],
    rows: [
      [
        'Example',
        'Student',
        '2015-03-27',
        '',
        'Example Guardian',
        'guardian@example.com',
        '07700 900123',
        '',
        '',
        'Maths; English',
        '',
        '',
      ],
    ],
  },

  /** As enrolling by hand does, so that the last seat is taken once. */
  async lock() {
    await sql(
      'select 1 from cohorts where centre_id = :centreId and capacity is not null order by id for no key update'
    )
  },

  async plan(files, options) {
    const { sheets, remarks } = await readSheets(files, {
      encoding: options.encoding,
      locale: currentCentre().locale,
    })
    const source =
      oneRoster(sheets) ??
      sdsClassic(sheets) ??
      moodle(sheets) ??
      spreadsheet(sheets, options.columns)
    const plan = await planRoster(source, options)

    const { findings } = plan
    for (const { file, message } of remarks) findings.note({ file, row: null }, message)
    for (const { file } of sheets) {
      if (!source.tables.some((table) => table.file === file))
        findings.note({ file, row: null }, 'Nothing in this file is needed.')
    }
    if (source.tables.every(({ rows }) => rows.length === 0)) {
      findings.problem({ file: sheets[0]!.file, row: null }, 'There are no rows below the header.')
    }

    const soleTable = source.tables.length === 1 ? source.tables[0] : undefined

    return {
      soleTable,
      preview: {
        isOneTable: Boolean(soleTable),
        format: source.format,
        ...summarisePlan(plan),
        problems: findings.sortedProblems,
        notes: findings.notes,
        question: null,
        tables: source.adjustable ? source.tables.map(describeTable) : [],
        endedEnrolments: plan.memberships.ended,
      },
      apply: (report) => writeRoster(plan, report),
    }
  },
}
