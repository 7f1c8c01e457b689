import { CATEGORY_WORDS, reachableTickets, SLA_SQL } from '#operations'
import { defineReport } from '../figures/define_report.js'

const CATEGORY = Object.entries(CATEGORY_WORDS)
  .map(([category, words]) => `when '${category}' then '${words}'`)
  .join(' ')

function inWords(outcome: string): string {
  return `case ${outcome} when 'MET' then 'On time' when 'BREACHED' then 'Late' else 'Not yet due' end`
}

/** How the tickets raised in the period stand against their targets. */
export const compliance = defineReport({
  name: 'ticket-compliance',
  permission: 'tickets.manage',
  // Nobody is shown a complaint about themselves, even as a number.
  perUser: true,
  changesWith: ['inbox', 'record:ticket'],
  reachable: reachableTickets,
  rows: `
    select id, subject as name, '/tickets/' || id as path, (created_at at time zone :zone)::date as day,
      category as group_id, case category ${CATEGORY} end as group_name, response, resolution,
      ${inWords('response')} as detail, ${inWords('resolution')} as state
    from (:reachable) as tickets,
      lateral (select ${SLA_SQL.response} as response, ${SLA_SQL.resolution} as resolution) as outcome
    where centre_id = :centreId and created_at >= span.starts and created_at < span.ends`,
  headings: {
    name: 'Ticket',
    date: 'Raised',
    group: 'Category',
    detail: 'Response',
    state: 'Resolution',
  },
  figures: {
    raised: { label: 'Raised' },
    responseRate: { label: 'Response target met', share: ['responseMet', 'responseDue'] },
    responseDue: { label: 'Responses due', where: `response <> 'PENDING'` },
    responseMet: { label: 'Answered on time', where: `response = 'MET'` },
    responseBreached: { label: 'Response late', where: `response = 'BREACHED'` },
    resolutionRate: { label: 'Resolution target met', share: ['resolutionMet', 'resolutionDue'] },
    resolutionDue: { label: 'Resolutions due', where: `resolution <> 'PENDING'` },
    resolutionMet: { label: 'Resolved on time', where: `resolution = 'MET'` },
    resolutionBreached: { label: 'Resolution late', where: `resolution = 'BREACHED'` },
  },
})
