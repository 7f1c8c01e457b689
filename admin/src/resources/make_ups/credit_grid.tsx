import { Repeat } from 'lucide-react'
import type { ReactElement } from 'react'
import { Link } from 'react-router'
import type { CreditStatus } from '#academic'
import type { Person } from '#core'
import { choiceFilter, recordFilter } from '~admin/kit/grid/filters'
import { Grid } from '~admin/kit/grid/grid'
import { PersonLink } from '~admin/kit/person_link'
import { Status, type Tone } from '~admin/kit/status'
import { useHolds } from '~admin/shell/access'
import { CREDIT_REASON_LABELS, CREDIT_STATUS_LABELS, policyWords } from '~client/attendance_labels'
import { useFormats } from '~client/identity'
import { useApi } from '~client/use_api'
import { CreditActions } from './credit_actions'
import { GrantCredit } from './grant_form'

const TONES: Partial<Record<CreditStatus, Tone>> = {
  AVAILABLE: 'good',
  BOOKED: 'info',
  UNEARNED: 'warn',
}

export default function CreditGrid({ person }: { person?: Person }): ReactElement {
  const { date, dateTime } = useFormats()
  const policy = useApi('GET /make-up-policy').data?.data

  return (
    <Grid
      route="GET /make-up-credits"
      noun="credits"
      buttons={useHolds('makeUps.manage') && <GrantCredit student={person} />}
      note={policy && policyWords(policy)}
      history
      live="makeUps.read"
      fixed={{ studentId: person?.id }}
      filters={[
        choiceFilter('status', 'Status', CREDIT_STATUS_LABELS),
        recordFilter('cohortId', 'Cohort', 'GET /cohorts'),
      ]}
      columns={[
        !person && {
          title: 'Student',
          sort: 'student',
          render: ({ student }) => <PersonLink person={student} />,
        },
        { title: 'Cohort', sort: 'cohort', render: ({ cohort }) => cohort.name },
        {
          title: 'For',
          render: ({ reason, missedSession, note }) => (
            <>
              {CREDIT_REASON_LABELS[reason]}
              <div className="muted">{missedSession ? dateTime(missedSession.startsAt) : note}</div>
            </>
          ),
        },
        {
          title: 'Status',
          render: ({ status, bookedSession: booked }) => (
            <>
              <Status tone={TONES[status]}>{CREDIT_STATUS_LABELS[status]}</Status>
              {booked && (
                <div>
                  <Link to={`/sessions/${booked.id}`}>
                    {booked.cohort.name}, {dateTime(booked.startsAt)}
                  </Link>
                </div>
              )}
            </>
          ),
        },
        { title: 'Last day', sort: 'expiresOn', render: ({ expiresOn }) => date(expiresOn) },
      ]}
      actions={(credit) => <CreditActions credit={credit} />}
      empty={{
        icon: Repeat,
        title: 'No make-up credits',
        hint: 'They appear here as they are earned or granted.',
      }}
    />
  )
}
