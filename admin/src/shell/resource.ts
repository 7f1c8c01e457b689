import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import type { CohortData, SessionData } from '#academic'
import type { MeData } from '#auth'
import type { UserData } from '#core'
import type { InvoiceDetail } from '#finance'
import type { TicketDetail } from '#operations'
import type { Permission, Role, RoleTemplate } from '#shared'
import type { ListRoute } from '~admin/kit/list_route'
import type { Live } from '~client/live'

export const MENU_GROUPS = [
  'Teaching',
  'Learning',
  'People',
  'Money',
  'Centre',
  'Administration',
] as const

export const ADMINS: Role[] = ['SUPER_ADMIN', 'CENTER_ADMIN']

/** A permission, or a test of the signed-in user. Left out, everyone in the console passes. */
export type Gate = Permission | ((me: MeData) => boolean)

type Load<Props = object> = () => Promise<{ default: ComponentType<Props> }>

type Part<Props> = { order: number; needs?: Gate; load: Load<Props> }

/** A part of the first screen. `shownTo` keeps it to the roles whose day's work it is. */
export type HomePart = { order: number; needs?: Gate; shownTo?: (Role | RoleTemplate)[] }

/** How many rows a list has under some filters, all of which the grid on `page` must offer. */
export type HomeCount = HomePart & {
  label: string
  route: ListRoute
  filters: Record<string, string>
  /** Counts only this many days, up to today. */
  days?: number
  page: string
  live?: Live
}

/** A part of one record's page. */
type PartOf<Name extends string, Data> = Part<Record<Name, Data>> & {
  fits?: (record: Data, me: MeData) => boolean
}
type PersonPart = PartOf<'person', UserData>
type Tab = { key: string; label: string }

/**
 * What a folder under `resources/` adds to the console: its `index.ts` exports one of these.
 * Screens are given as imports, so that each loads only when it is opened.
 */
export type Resource = {
  pages?: { path: string; needs?: Gate; load: Load }[]
  menu?: {
    path: string
    label: string
    icon: LucideIcon
    /** Left out, it stands beside Home. */
    group?: (typeof MENU_GROUPS)[number]
    order: number
    needs?: Gate
  }[]
  /** Panels that head the first screen, at its full width. */
  homeLeads?: (HomePart & Part<object>)[]
  /** Figures across the top of the first screen. */
  homeCounts?: HomeCount[]
  /** Cards on the first screen. One that has nothing to say renders nothing. */
  homeCards?: (HomePart & Part<object>)[]
  /** Buttons at the top of a person's page. */
  personActions?: PersonPart[]
  /** Cards beside a person's details. */
  personCards?: PersonPart[]
  personTabs?: (PersonPart & Tab)[]
  cohortTabs?: (PartOf<'cohort', CohortData> & Tab)[]
  /** Panels under a session's register. */
  sessionPanels?: PartOf<'session', SessionData>[]
  /** Buttons at the top of an invoice, and panels under it. */
  invoiceActions?: PartOf<'invoice', InvoiceDetail>[]
  invoicePanels?: PartOf<'invoice', InvoiceDetail>[]
  /** Panels beside a ticket's conversation. */
  ticketPanels?: PartOf<'ticket', TicketDetail>[]
  /** The audit log's words for its records and actions, where their constants do not read well. */
  audit?: {
    /** These can also be filtered by. */
    records?: Record<string, string>
    actions?: Record<string, string>
    /** Fields that hold amounts of money. */
    moneyFields?: string[]
  }
}
