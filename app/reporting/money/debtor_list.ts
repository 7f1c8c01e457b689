import { nameSql, type Person } from '#core'
import { payerSql, StudentAccount } from '#finance'
import { column, filter, List, type Query, readingFrom } from '#shared'
import { AGES, type Ages, DEBTORS } from './aged_debt.js'

export type DebtorData = Ages & {
  id: string
  /** `null` once erased. */
  student: Person | null
  payer: (Person & { email: string | null; phone: string | null }) | null
}

const HEADINGS: Record<keyof Ages, string> = {
  notDue: 'Not yet due',
  days1To30: '1 to 30 days',
  days31To60: '31 to 60 days',
  days61To90: '61 to 90 days',
  over90: 'Over 90 days',
  credit: 'Credit',
  total: 'Balance',
}

const NAMED_DEBTORS = `
  select debtor.*, ${nameSql('debtor.student_id')} as student_name, payer.id as payer_id,
    ${nameSql('payer.id')} as payer_name, payer.email, payer.phone
  from (${DEBTORS}) as debtor left join users as payer on payer.id = ${payerSql('debtor.student_id')}`

class DebtorTransformer {
  constructor(private readonly account: StudentAccount) {}

  toObject(): DebtorData {
    const { id, studentId, $extras: row } = this.account
    return {
      id,
      student: studentId ? { id: studentId, name: row.student_name.trim() } : null,
      payer: row.payer_id && {
        id: row.payer_id,
        name: row.payer_name.trim(),
        email: row.email,
        phone: row.phone,
      },
      ...(Object.fromEntries(AGES.map((age) => [age, row[age]])) as Ages),
    }
  }
}

export function debtorsOn(
  on: string,
  query = StudentAccount.query()
): Query<typeof StudentAccount> {
  return readingFrom<typeof StudentAccount>(query, NAMED_DEBTORS, { on })
}

export function debtorList(on: string): List<typeof StudentAccount, DebtorData> {
  return new List<typeof StudentAccount, DebtorData>({
    name: `aged-debt-on-${on}-exported`,
    transformer: DebtorTransformer,
    details: (query) => debtorsOn(on, query),
    filters: {
      // It has chosen the rows already.
      on: filter.date(() => undefined),
      figure: filter.oneOf(AGES, (query, age) => query.whereRaw(`"${age}" <> 0`)),
      overdue: filter.flag('total + credit > "notDue"'),
    },
    sorts: {
      student: 'student_name',
      payer: 'payer_name',
      ...Object.fromEntries(AGES.map((age) => [age, `"${age}"`])),
    },
    defaultSort: '-total',
    search: ['student_name', 'payer_name'],
    columns: [
      column.text('Student', ({ student }) => student?.name ?? 'Erased'),
      column.text('Payer', ({ payer }) => payer?.name),
      column.text('E-mail', ({ payer }) => payer?.email),
      column.text('Phone', ({ payer }) => payer?.phone),
      ...AGES.map((age) => column.money<DebtorData>(HEADINGS[age], (row) => row[age])),
    ],
  })
}
