import { Enquiry } from '#academic'
import { addComment, raiseTicket } from '#operations'
import { instantAt } from '#shared'
import { actAs } from '../act_as.js'
import type { DemoPeople } from '../demo_people.js'
import { day, FIRST_DAY, type Stay } from './past_term.js'

const LOST = [
  ['Harriet', 'Moss', 'Jonah', -150, 'Too far to travel'],
  ['Idowu', 'Cole', 'Femi', -122, 'Wanted Saturdays'],
  ['Marta', 'Silva', 'Inês', -109, 'No reply'],
  ['Gareth', 'Pryce', 'Nia', -77, 'Chose another centre'],
  ['Sunita', 'Rao', 'Kiran', -58, 'The fees were too high'],
  ['Colm', 'Devlin', 'Orla', -33, 'No reply'],
] as const

/** Days ago, hours until it was resolved, and what it was. */
const TICKETS = [
  [76, 3, 'IT', 'The guest Wi-Fi drops out', 'The router has been restarted.'],
  [68, 20, 'INVENTORY', 'We are out of graph paper', 'Ten pads are in the cupboard.'],
  [61, 100, 'MAINTENANCE', 'The blind in Maple is stuck', 'A new cord has been fitted.'],
  [54, 2, 'GENERAL', 'Parking for parents’ evening', 'The library lends us its car park.'],
  [52, 5, 'IT', 'A tablet will not charge', 'It was the cable.'],
  [40, 30, 'MAINTENANCE', 'A tap drips in the kitchen', 'The washer has been replaced.'],
  [33, 4, 'INVENTORY', 'More whiteboard pens, please', 'They arrive tomorrow.'],
  [26, 1, 'GENERAL', 'A spare key for the side door', 'It is at the front desk.'],
] as const

/** Each student who joined had enquired ten days before. */
export async function createPastEnquiries({ students }: DemoPeople, stays: Stay[]): Promise<void> {
  const received = (offset: number, place: number): Partial<Enquiry> => ({
    // Numbers from 07700 900000 are set aside for fiction.
    phone: `07700 ${900_500 - offset}`,
    source: place % 3 ? 'FORM' : 'STAFF',
    createdAt: instantAt(day(offset), '11:00'),
    lastActivityAt: instantAt(day(offset + 10), '11:00'),
  })

  await Enquiry.insertAll([
    ...students.flatMap(({ user, guardians: [guardian] }, place) => {
      const first = stays.find(({ student }) => student === user)?.first ?? FIRST_DAY
      if (first === FIRST_DAY) return []
      return {
        ...received(first - 10, place),
        guardianFirstName: guardian!.firstName,
        guardianLastName: guardian!.lastName,
        childFirstName: user.firstName,
        status: 'ENROLLED' as const,
        studentId: user.id,
        guardianId: guardian!.id,
      }
    }),
    ...LOST.map(
      ([guardianFirstName, guardianLastName, childFirstName, offset, lostReason], place) => ({
        ...received(offset, place),
        guardianFirstName,
        guardianLastName,
        childFirstName,
        status: 'LOST' as const,
        lostReason,
      })
    ),
  ])
}

export async function createPastTickets({ staff }: DemoPeople): Promise<void> {
  const { reception, supervisor } = staff
  for (const [daysAgo, hours, category, subject, body] of TICKETS) {
    const raised = instantAt(day(-daysAgo), '09:30')
    const ticket = await actAs(reception, raised, () =>
      raiseTicket({ category, subject, description: subject, requesterId: reception.id })
    )
    await actAs(supervisor, new Date(raised.getTime() + hours * 3_600_000), () =>
      addComment(ticket, supervisor, { body, status: 'RESOLVED' })
    )
  }
}
