import { Button } from 'antd'
import { DoorOpen, LogIn, LogOut, TriangleAlert, X } from 'lucide-react'
import { type ReactElement, useEffect, useRef } from 'react'
import { Link } from 'react-router'
import type { ReceptionData } from '#academic'
import { EmptyState } from '~admin/kit/empty_state'
import { LinkButton } from '~admin/kit/link_button'
import { useFormats } from '~client/identity'
import { ATTENDANCE_LABELS } from '~client/labels'
import { Care } from './care'
import type { Desk, Result } from './use_desk'

const OUTCOMES = {
  CHECKED_IN: { words: 'Checked in', tone: 'good', Icon: LogIn },
  ALREADY_IN: { words: 'Already checked in', tone: 'good', Icon: LogIn },
  CHECKED_OUT: { words: 'Checked out', tone: 'info', Icon: LogOut },
  ALREADY_OUT: { words: 'Already checked out', tone: 'info', Icon: LogOut },
  NOT_IN: { words: 'Was not checked in', tone: 'warn', Icon: TriangleAlert },
}

/** The last scan in full, and a line for each of the few before it. */
export function Results({ desk }: { desk: Desk }): ReactElement {
  const [latest, ...earlier] = desk.results
  const place = useRef<HTMLDivElement>(null)

  // On a phone, a button far down the list has its answer up here.
  useEffect(() => {
    if (latest) place.current?.scrollIntoView({ block: 'nearest' })
  }, [latest])

  return (
    <section className={`panel desk-results ${latest ? '' : 'desk-idle'}`} aria-label="Last scan">
      <div ref={place} aria-live="polite" aria-atomic>
        {!latest ? (
          <EmptyState
            icon={DoorOpen}
            title="Scan a student’s card"
            hint="It checks them in or out, marks the register and tells their guardians."
          />
        ) : 'data' in latest ? (
          <Received key={latest.key} data={latest.data} desk={desk} />
        ) : (
          <Refused {...latest} />
        )}
      </div>
      {latest && (
        <Button
          className="desk-clear"
          type="text"
          aria-label="Clear"
          icon={<X size={18} />}
          onClick={desk.clear}
        />
      )}
      <ul className="desk-earlier muted">
        {earlier.map((result) => (
          <Earlier key={result.key} result={result} />
        ))}
      </ul>
    </section>
  )
}

function Received({ data, desk }: { data: ReceptionData; desk: Desk }): ReactElement {
  const { time, timeRange } = useFormats()
  const { outcome, student, recordedAt: at, session, mark, care } = data
  const { words, tone, Icon } = OUTCOMES[outcome]
  const isIn = tone === 'good'
  const status = mark && ATTENDANCE_LABELS[mark.status].toLowerCase()

  return (
    <>
      <div className={`desk-result status-${tone}`}>
        <Icon size={32} aria-hidden />
        <div>
          <strong>{student.name}</strong>
          {words}
          {at && ` at ${time(at)}`}
        </div>
      </div>
      <div className="desk-details">
        {session && (
          <p>
            {!isIn && 'Leaving before the end of '}
            <Link to={`/sessions/${session.id}`}>{session.cohort}</Link>,{' '}
            {timeRange(session.startsAt, session.endsAt)}
            {isIn && session.room && `, in ${session.room}`}.{' '}
            {mark && (
              <b>{mark.kept ? `The register already says ${status}.` : `Marked ${status}.`}</b>
            )}
          </p>
        )}
        {isIn && !session && <p>No session is about to start, so no register was marked.</p>}
        {care && <Care care={care} showsCollection={!isIn} />}
        {outcome === 'CHECKED_OUT' && (
          <Button onClick={() => void desk.byName(student.id, 'IN')}>
            Not leaving? Check back in
          </Button>
        )}
      </div>
    </>
  )
}

function Refused({ error, code }: Extract<Result, { error: unknown }>): ReactElement {
  return (
    <>
      <div className="desk-result status-bad">
        <TriangleAlert size={32} aria-hidden />
        <div>
          <strong>Not recorded</strong>
          {error.message}
        </div>
      </div>
      {error.code === 'NOT_A_CARD' && (
        <div className="desk-details">
          <LinkButton to={`/scan?code=${encodeURIComponent(code!)}`}>
            Open what it labels
          </LinkButton>
        </div>
      )}
      {['CODE_REVOKED', 'CODE_UNKNOWN'].includes(error.code) && (
        <p className="desk-details">You can still check the student in by name.</p>
      )}
    </>
  )
}

function Earlier({ result }: { result: Result }): ReactElement {
  if ('error' in result) return <li>Not recorded. {result.error.message}</li>
  const { student, outcome, care } = result.data
  const { words, tone } = OUTCOMES[outcome]

  return (
    <li>
      {student.name}: {words.toLowerCase()}. {tone !== 'good' && <b>{care?.collection}</b>}
    </li>
  )
}
