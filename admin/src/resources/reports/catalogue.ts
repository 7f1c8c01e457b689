import type { Permission } from '#shared'
import type { Live } from '~client/live'

export type Tone = 'brand' | 'good' | 'warn' | 'bad' | 'muted'

/** Bars are stacked. A line has one figure. */
export type Chart = { kind: 'bars' | 'line'; series: Record<string, Tone> }

export type Listing = { title: string; topic: string; about: string; needs: Permission }

export type View = Listing & {
  live: Live
  /** The figures at the top of the page. */
  headline: string[]
  chart: Chart
  /** It opens on the last 12 weeks, and not the last 6 months. */
  isWeekly?: boolean
}

/** The reports that share one page, by the name in their address. The server says what the figures are. */
export const VIEWS = {
  'attendance': {
    title: 'Attendance',
    topic: 'Teaching',
    about: 'Marks by the day of their session. A student who came late has attended.',
    needs: 'attendance.read',
    live: ['attendance.read', 'sessions.read'],
    headline: ['rate', 'attended', 'absent', 'excused'],
    chart: { kind: 'line', series: { rate: 'good' } },
    isWeekly: true,
  },
  'homework': {
    title: 'Homework completion',
    topic: 'Teaching',
    about: 'Each student’s homework by the day it was due, unless it was excused.',
    needs: 'homework.read',
    live: 'homework.read',
    headline: ['rate', 'handedIn', 'late', 'missing'],
    chart: { kind: 'bars', series: { handedIn: 'good', missing: 'bad', notDue: 'muted' } },
    isWeekly: true,
  },
  'courses': {
    title: 'Course completion',
    topic: 'Teaching',
    about: 'How far students had got through published courses by the last day.',
    needs: 'progress.read',
    live: 'progress.read',
    headline: ['rate', 'enrolled', 'finished', 'newlyCompleted'],
    chart: { kind: 'bars', series: { newlyCompleted: 'brand' } },
    isWeekly: true,
  },
  'catch-ups': {
    title: 'Catch-up completion',
    topic: 'Teaching',
    about: 'The work set after an absence, by the day it was due.',
    needs: 'catchUps.read',
    live: 'catchUps.read',
    headline: ['rate', 'done', 'overdue'],
    chart: { kind: 'bars', series: { done: 'good', overdue: 'bad', notDue: 'muted' } },
    isWeekly: true,
  },
  'enrolment': {
    title: 'Enrolment and retention',
    topic: 'The centre',
    about: 'Students in any cohort on the last day. Moving between cohorts is not leaving.',
    needs: 'memberships.read',
    live: 'memberships.read',
    headline: ['atEnd', 'joined', 'left', 'retention'],
    chart: { kind: 'line', series: { atEnd: 'brand' } },
  },
  'enquiries': {
    title: 'Enquiry conversion',
    topic: 'The centre',
    about:
      'Enquiries by the day they arrived, and what became of them. Old ones that led nowhere are deleted, and then no longer count.',
    needs: 'enquiries.read',
    live: 'enquiries.read',
    headline: ['rate', 'received', 'trials', 'enrolled'],
    chart: { kind: 'bars', series: { enrolled: 'good', open: 'brand', lost: 'muted' } },
  },
  'seats': {
    title: 'Seat use',
    topic: 'The centre',
    about: 'Each group’s students on the last day, against the capacity that it has now.',
    needs: 'cohorts.manage',
    live: 'memberships.read',
    headline: ['rate', 'seats', 'taken', 'free'],
    chart: { kind: 'bars', series: { taken: 'brand', free: 'muted' } },
  },
  'teachers': {
    title: 'Teacher use',
    topic: 'The centre',
    about:
      'Time on the timetable, against the weekly hours under Availability, less leave and closures.',
    needs: 'availability.manage',
    live: 'sessions.read',
    headline: ['rate', 'sessions', 'taught', 'available'],
    chart: { kind: 'bars', series: { taught: 'brand' } },
    isWeekly: true,
  },
  'ticket-compliance': {
    title: 'Help desk targets',
    topic: 'The centre',
    about: 'Tickets by the day they were raised, against their response and resolution times.',
    needs: 'tickets.manage',
    live: 'inbox',
    headline: ['raised', 'responseRate', 'resolutionRate'],
    chart: { kind: 'bars', series: { responseMet: 'good', responseBreached: 'bad' } },
    isWeekly: true,
  },
  'income': {
    title: 'Income',
    topic: 'Money',
    about: 'What was invoiced, paid or not. Credit notes and voids count on their own day.',
    needs: 'books.report',
    live: 'invoices.read',
    headline: ['net', 'tax', 'gross'],
    chart: { kind: 'bars', series: { net: 'brand' } },
  },
  'tax': {
    title: 'Tax',
    topic: 'Money',
    about:
      'Tax by rate, on the day of its invoice. Credit notes and voids take it back on their own day.',
    needs: 'books.report',
    live: 'invoices.read',
    headline: ['tax', 'net', 'gross'],
    chart: { kind: 'bars', series: { tax: 'brand' } },
  },
} satisfies Record<string, View>

export type ReportName = keyof typeof VIEWS

const MONEY = { topic: 'Money', needs: 'books.report' } as const

/** Every report, with those that have a page of their own. */
export const LISTINGS = {
  ...VIEWS,
  'aged-debt': {
    ...MONEY,
    title: 'Aged debt',
    about: 'Who owed what on any day, by days overdue.',
  },
  'ledger': { ...MONEY, title: 'Ledger', about: 'How what families owe moved, month by month.' },
  'xero': { ...MONEY, title: 'Xero', about: 'Invoices and credit notes, as files for Xero.' },
} satisfies Record<string, Listing>
