import { defineReport } from '../figures/define_report.js'

/** The enquiries that arrived in the period, by what has become of them since. */
export const enquiries = defineReport({
  name: 'enquiries',
  permission: 'enquiries.read',
  changesWith: ['enquiries.read'],
  rows: `
    select id, concat_ws(' ', guardian_first_name, guardian_last_name) as name,
      '/enquiries/' || id as path, (created_at at time zone :zone)::date as day, source as group_id,
      case source when 'FORM' then 'Public form' else 'Added by staff' end as group_name,
      lost_reason as detail, status, left(status, 1) || lower(replace(substr(status, 2), '_', ' ')) as state,
      exists (select from trials where centre_id = :centreId and enquiry_id = enquiries.id) as had_trial
    from enquiries
    where centre_id = :centreId and created_at >= span.starts and created_at < span.ends`,
  headings: { name: 'From', date: 'Received', group: 'Source', detail: 'Why lost', state: 'Stage' },
  figures: {
    rate: { label: 'Conversion', share: ['enrolled', 'received'] },
    received: { label: 'Received' },
    trials: { label: 'Booked a trial', where: 'had_trial' },
    enrolled: { label: 'Enrolled', where: `status = 'ENROLLED'` },
    lost: { label: 'Lost', where: `status = 'LOST'` },
    open: { label: 'Still open', where: `status not in ('ENROLLED', 'LOST')` },
  },
})
