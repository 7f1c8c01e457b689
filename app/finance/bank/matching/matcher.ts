import type { Person } from '#core'
import { addDays } from '#shared'
import type Invoice from '../../invoices/invoice.js'
import { oldestFirst } from '../../payments/spread.js'
import type BankLine from '../lines/bank_line.js'
import type { Families } from './families.js'
import { quotedNumbers } from './quoted_numbers.js'

export type MatchReason = 'REFERENCE' | 'AMOUNT' | 'PAYER'

export type BankMatch = {
  lineId: string
  amount: number
  /** It quotes invoices, pays exactly what is due on them, and nothing speaks against it. */
  sure: boolean
  /** What agrees. */
  reasons: MatchReason[]
  student: Pick<Person, 'id' | 'name'>
  /** What it would put on each. Any rest would be kept as credit. */
  invoices: { id: string; reference: string; studentName: string | null; amount: number }[]
  /** A payment recorded by hand that seems to be this one. There are then no `invoices`. */
  recorded: { id: string; receivedOn: string } | null
}

/** A payment that no bank line stands for yet. */
export type Recorded = { id: string; studentId: string; amount: number; receivedOn: string }

type Guess = { studentId: string; invoices: Invoice[]; reasons: MatchReason[]; sure?: boolean }

/** Suggests matches for many lines together, so that no two are given the same debt. */
export class Matcher {
  readonly #byNumber: Map<number | null, Invoice>
  readonly #byStudent: Map<string | null, Invoice[]>
  readonly #byBalance: Map<number, Invoice[]>
  readonly #recorded: Map<number, Recorded[]>
  readonly #due: Map<Invoice, number>

  constructor(
    readonly families: Families,
    invoices: Invoice[],
    recorded: Recorded[],
    readonly nearbyDays: number
  ) {
    const named = invoices.filter(({ studentId }) => studentId)
    const unpaid = named.filter(({ isUnpaid }) => isUnpaid)
    this.#byNumber = new Map(named.map((invoice) => [invoice.number, invoice]))
    this.#byStudent = Map.groupBy(unpaid, ({ studentId }) => studentId)
    this.#byBalance = Map.groupBy(unpaid, ({ balance }) => balance)
    this.#recorded = Map.groupBy(recorded, ({ amount }) => amount)
    this.#due = new Map(unpaid.map((invoice) => [invoice, invoice.balance]))
  }

  /** The better the evidence, the earlier a line takes its pick. `lines` are oldest first. */
  match(lines: BankLine[]): BankMatch[] {
    const guessers: ((line: BankLine) => Guess | undefined)[] = [
      (line) => [this.#fromReference(line)].find((guess) => guess?.sure),
      (line) => this.#fromReference(line),
      (line) => this.#fromPayer(line),
      (line) => this.#fromAmount(line),
    ]
    const matches = new Map<BankLine, BankMatch>()
    for (const guesser of guessers) {
      for (const line of lines) {
        const guess = matches.has(line) ? undefined : guesser(line)
        if (guess) matches.set(line, this.#take(line, guess))
      }
    }
    return [...matches.values()]
  }

  #fromReference(line: BankLine): Guess | undefined {
    const numbers = quotedNumbers(`${line.description} ${line.payerName}`)
    const quoted = numbers.flatMap((number) => this.#byNumber.get(number) ?? []).sort(oldestFirst)
    if (quoted.length === 0) return undefined

    const studentId = quoted[0]!.studentId!
    const family = this.families.of(studentId)
    const invoices = quoted.filter((each) => family.has(each.studentId!) && this.#dueOn([each]) > 0)
    const { fully, partly } = this.families.namedIn(line)
    const isTheirs = (fully.length > 0 ? fully : partly).some((id) => family.has(id))
    // Families pay the same fees, so a mistyped number can fit another's invoice to the penny.
    const isDoubted = !isTheirs && fully.length + partly.length > 0
    const instead = isDoubted && fully.length > 0 && this.#fromPayer(line)
    if (instead && instead.reasons.includes('AMOUNT')) return instead

    const isExact = this.#dueOn(invoices) === line.amount
    const isWhole = invoices.length === numbers.length && invoices.every(this.#isUntaken)
    return {
      studentId: invoices[0]?.studentId ?? studentId,
      invoices,
      reasons: reasons({ REFERENCE: true, AMOUNT: isExact, PAYER: isTheirs }),
      sure: isExact && isWhole && !isDoubted && !line.doubt,
    }
  }

  #fromPayer(line: BankLine): Guess | undefined {
    const { fully, partly } = this.families.namedIn(line)
    const guesses = (fully.length > 0 ? fully : partly).map((studentId): Guess => {
      const unpaid = [...this.families.of(studentId)]
        .flatMap((id) => this.#byStudent.get(id) ?? [])
        .filter((invoice) => this.#dueOn([invoice]) > 0)
        .sort(oldestFirst)
      const own = unpaid.filter((invoice) => invoice.studentId === studentId)
      const exact = [...own.map((one) => [one]), ...unpaid.map((one) => [one]), own, unpaid].find(
        (invoices) => this.#dueOn(invoices) === line.amount
      )
      const invoices = exact ?? unpaid
      return {
        studentId: invoices[0]?.studentId ?? studentId,
        invoices,
        reasons: reasons({ REFERENCE: false, AMOUNT: Boolean(exact), PAYER: true }),
      }
    })

    const fitting = guesses.filter((guess) => guess.reasons.includes('AMOUNT'))
    const [best, ...others] = fitting.length > 0 ? fitting : guesses
    const family = best && this.families.of(best.studentId)
    return others.every(({ studentId }) => family!.has(studentId)) ? best : undefined
  }

  #fromAmount(line: BankLine): Guess | undefined {
    const invoices = this.#byBalance.get(line.amount) ?? []
    const [only] = invoices
    if (invoices.length !== 1 || !this.#isUntaken(only!)) return undefined
    return { studentId: only!.studentId!, invoices, reasons: ['AMOUNT'] }
  }

  readonly #isUntaken = (invoice: Invoice): boolean => this.#due.get(invoice) === invoice.balance

  #dueOn(invoices: Invoice[]): number {
    return invoices.reduce((sum, invoice) => sum + (this.#due.get(invoice) ?? 0), 0)
  }

  #take(line: BankLine, guess: Guess): BankMatch {
    const recorded = this.#takeRecorded(line, guess)
    const id = recorded?.studentId ?? guess.studentId
    const invoices: BankMatch['invoices'] = []

    let left = recorded ? 0 : line.amount
    for (const invoice of guess.invoices) {
      const due = this.#dueOn([invoice])
      const amount = Math.min(left, due)
      if (amount === 0) break
      this.#due.set(invoice, due - amount)
      left -= amount
      const { reference, studentName } = invoice
      invoices.push({ id: invoice.id, reference: reference!, studentName, amount })
    }

    return {
      lineId: line.id,
      amount: line.amount,
      sure: Boolean(guess.sure) && !recorded,
      reasons: guess.reasons,
      student: { id, name: this.families.nameOf(id) ?? '' },
      invoices,
      recorded: recorded ? { id: recorded.id, receivedOn: recorded.receivedOn } : null,
    }
  }

  #takeRecorded({ amount, bookedOn }: BankLine, { studentId }: Guess): Recorded | undefined {
    const family = this.families.of(studentId)
    const [from, to] = [addDays(bookedOn, -this.nearbyDays), addDays(bookedOn, this.nearbyDays)]
    const alike = this.#recorded.get(amount) ?? []
    const index = alike.findIndex(
      (each) => family.has(each.studentId) && each.receivedOn >= from && each.receivedOn <= to
    )
    return index < 0 ? undefined : alike.splice(index, 1)[0]
  }
}

function reasons(agrees: Record<MatchReason, boolean>): MatchReason[] {
  return (Object.keys(agrees) as MatchReason[]).filter((reason) => agrees[reason])
}
