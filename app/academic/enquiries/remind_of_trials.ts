import { formatInstant, now, publish, setting, sql, transaction } from '#shared'

/** By e-mail, as they have no account yet. A family that has enrolled since gets the usual reminder. */
export async function remindOfTrials(): Promise<void> {
  const start = now()
  const end = new Date(start.getTime() + setting('sessionReminderHours') * 3_600_000)

  await transaction(async () => {
    const due = await sql<{ enquiryId: string; cohort: string; startsAt: Date }>(
      `update trials set reminded_for = sessions.starts_at
       from sessions, cohorts, enquiries
       where trials.centre_id = :centreId and trials.status is null
         and trials.reminded_for is distinct from sessions.starts_at
         and sessions.id = trials.session_id and sessions.status = 'SCHEDULED'
         and sessions.starts_at > :start and sessions.starts_at <= :end
         and cohorts.id = sessions.cohort_id
         and enquiries.id = trials.enquiry_id and enquiries.status = 'TRIAL_BOOKED'
         and enquiries.email is not null
       returning enquiry_id as "enquiryId", cohorts.name as cohort, starts_at as "startsAt"`,
      { start, end }
    )
    for (const { enquiryId, cohort, startsAt } of due) {
      const values = { cohort, when: formatInstant(startsAt) }
      publish('mail.enquirer_requested', { enquiryId, template: 'trial_reminder', values })
    }
  })
}
