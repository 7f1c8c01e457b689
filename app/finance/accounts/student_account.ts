import { v7 as uuid } from 'uuid'
import { StudentAccountSchema } from '#database/schema'
import { signal, sql, systemSql, tenantModel } from '#shared'
import LedgerEntry, { type LedgerKind } from './ledger_entry.js'

/** What one student's family owes. Every movement of money locks it first, so they take turns. */
export default class StudentAccount extends tenantModel(StudentAccountSchema) {
  static async of(studentId: string): Promise<StudentAccount> {
    await sql(
      `insert into student_accounts (id, centre_id, student_id) values (:id, :centreId, :studentId)
       on conflict (centre_id, student_id) do nothing`,
      { id: uuid(), studentId }
    )
    return StudentAccount.findByOrFail('studentId', studentId)
  }

  /**
   * Locks every account that `involved` names, in the order of their ids. If more are involved by
   * the time the locks are held, it lets go and starts again: one more lock could be out of order.
   */
  static async lockAll(involved: () => Promise<string[]>): Promise<void> {
    let ids = await involved()
    await systemSql('savepoint before_accounts')

    for (;;) {
      await sql(
        `select 1 from student_accounts where centre_id = :centreId and id = any(:ids::uuid[])
         order by id for no key update`,
        { ids }
      )
      const held = new Set(ids)
      ids = await involved()
      if (ids.every((id) => held.has(id))) break
      await systemSql('rollback to savepoint before_accounts')
    }
    await systemSql('release savepoint before_accounts')
  }

  /** Moves a locked account's balance and writes the ledger line for it. */
  static async post(
    accountId: string,
    kind: LedgerKind,
    sourceId: string,
    amount: number
  ): Promise<void> {
    const [moved] = await sql<{ balance: number; studentId: string | null }>(
      `update student_accounts set balance = balance + :amount
       where centre_id = :centreId and id = :accountId returning balance, student_id as "studentId"`,
      { accountId, amount }
    )
    const { balance, studentId } = moved!
    await LedgerEntry.create({ accountId, kind, sourceId, amount, balance })
    signalAccount(studentId)
  }

  describe(): null {
    return null
  }
}

/** Tells open screens that a student's invoices or payments have changed. */
export function signalAccount(studentId: string | null): void {
  signal('invoices.read', { studentIds: [studentId] })
  signal('payments.read', { studentIds: [studentId] })
}
