import { CREDIT_NOTE_REFERENCE_SQL, daySql, INVOICE_REFERENCE_SQL } from '#finance'

const reference = (format: string, of: string): string =>
  `(select ${format} from (select ${of}.number) as numbered)`

const INVOICE = reference(INVOICE_REFERENCE_SQL, 'invoices')

const creditedPart = (part: string): string =>
  `(select coalesce(sum(credited.${part}), 0)::bigint from credit_note_lines as credited
      join credit_notes as note on note.id = credited.credit_note_id
    where credited.centre_id = :centreId and note.centre_id = :centreId
      and note.invoice_id = invoices.id and credited.position = line.position)`

// An opening balance was earned before these books began.
const INVOICE_LINES = `invoices join invoice_lines as line
  on line.centre_id = invoices.centre_id and line.invoice_id = invoices.id
    and not invoices.brought_forward`

/**
 * Every line charged or taken back between two days, given as SQL. A credit note or a void is negative, and
 * counts on its own day, so a month that has been reported never changes.
 */
export function salesLines(from: string, to: string): string {
  return `select * from (${LINES}) as line where day between ${from} and ${to}`
}

const LINES = `
  select 'INVOICE' as kind, invoices.issued_on as day, invoices.id as invoice_id,
    ${INVOICE} as invoice_reference, ${INVOICE} as reference, invoices.number, line.position,
    line.cohort_id, line.student_name as student, line.description, line.quantity, line.unit_amount, line.tax_percent, line.net, line.tax
  from ${INVOICE_LINES} where invoices.centre_id = :centreId and invoices.status <> 'DRAFT'

  union all
  select 'CREDIT_NOTE', note.issued_on, note.invoice_id, ${INVOICE},
    ${reference(CREDIT_NOTE_REFERENCE_SQL, 'note')}, note.number, credited.position,
    line.cohort_id, line.student_name as student, credited.description, 1, -credited.net, credited.tax_percent, -credited.net, -credited.tax
  from credit_notes as note join invoices on invoices.id = note.invoice_id
    join credit_note_lines as credited on credited.centre_id = note.centre_id and credited.credit_note_id = note.id
    join invoice_lines as line on line.centre_id = note.centre_id
      and line.invoice_id = note.invoice_id and line.position = credited.position
  where note.centre_id = :centreId

  union all
  select 'VOID', ${daySql('entry.created_at')}, invoices.id, ${INVOICE},
    ${INVOICE} || '-VOID', invoices.number, line.position,
    line.cohort_id, line.student_name as student, line.description, 1, rest.net, line.tax_percent, rest.net, rest.tax
  from ${INVOICE_LINES}
    join ledger_entries as entry
      on entry.centre_id = invoices.centre_id and entry.source_id = invoices.id and entry.kind = 'VOID',
    lateral (select ${creditedPart('net')} - line.net as net, ${creditedPart('tax')} - line.tax as tax) as rest
  where invoices.centre_id = :centreId and invoices.status = 'VOID' and (rest.net, rest.tax) <> (0, 0)`
