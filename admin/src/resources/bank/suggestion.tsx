import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { BankLineData, BankMatch, MatchReason } from '#finance'
import { Status } from '~admin/kit/status'
import { useFormats } from '~client/identity'

const REASONS: Record<MatchReason, string> = {
  REFERENCE: 'reference',
  AMOUNT: 'amount',
  PAYER: 'name',
}

export const DOUBTS = {
  MAY_BE_REPEAT: 'Another statement has this amount on this day. Check that it is not the same.',
  WAS_UNDONE: 'It was matched before, and that was undone.',
}

type Props = { line: BankLineData; match?: BankMatch }

export function Suggestion({ line, match }: Props): ReactElement {
  return (
    <div className="bank-words">
      {match && <Match match={match} />}
      {line.foreign && (
        <>
          <Status tone="bad">In {line.currency}</Status>
          <div className="muted">Record what it is worth by hand, then set it aside.</div>
        </>
      )}
      {!match && !line.foreign && <span className="muted">No suggestion</span>}
      {line.doubt && <div className="muted">{DOUBTS[line.doubt]}</div>}
    </div>
  )
}

function Match({ match }: { match: BankMatch }): ReactElement {
  const { money, date } = useFormats()
  const { sure, reasons, student, invoices, recorded, amount } = match
  const rest = amount - invoices.reduce((sum, part) => sum + part.amount, 0)
  const agreeing = new Intl.ListFormat('en-GB').format(reasons.map((reason) => REASONS[reason]))

  if (recorded) {
    return (
      <>
        <Status tone="info">Recorded already</Status> {student.name}
        <div className="muted">
          <Link to={`/payments/${recorded.id}`}>Payment of {date(recorded.receivedOn)}</Link>
        </div>
      </>
    )
  }
  return (
    <>
      <Status tone={sure ? 'good' : 'warn'}>{sure ? 'Sure' : 'Check'}</Status> {student.name}
      <div className="muted">
        {[...invoices.map(({ reference }) => reference), rest > 0 && `${money(rest)} as credit`]
          .filter(Boolean)
          .join(', ')}
        {` · by ${agreeing}`}
      </div>
    </>
  )
}
