import type { LucideIcon } from 'lucide-react'
import type { ComponentType } from 'react'
import type { Permission } from '#shared'
import type { Child } from '../features/children/use_children'
import type { PortalPage } from './portal_page'

/** Something that a student has to do. */
export type ToDo = {
  /** Its page. */
  to: string
  icon: LucideIcon
  title: string
  /** Such as "Due tomorrow". */
  note: string
  /** The words on its button: "Start catch-up". */
  action: string
  /** The earliest comes first, and one without a date last. */
  dueOn?: string
  overdue?: boolean
}

/** `data` is missing until the to-dos have loaded. */
export type ToDos = {
  data: ToDo[] | undefined
  error: Error | null
  isPaused: boolean
  refetch(): unknown
}

/** `Component` is `lazy`, so that the portal's first load stays small. */
export type Part<Props> = { order: number; needs?: Permission; Component: ComponentType<Props> }

export type ChildTab = 'sessions' | 'learning' | 'xp' | 'details'

/** What a folder under `features/` adds to the portal: its `index.ts` exports one of these. */
export type Feature = {
  pages?: PortalPage[]
  /** A hook, for a student's first screen and to-do list. */
  useToDos?: (studentId: string) => ToDos
  /** Cards on a student's first screen. */
  studentCards?: Part<{ studentId: string }>[]
  /** Cards under a student's to-do list, for what is done. */
  doneCards?: Part<{ studentId: string }>[]
  /**
   * `Rows` on a child's card on a guardian's first screen, with no heading, or nothing if there is
   * no news. Ask for `familyIds`, so that one request serves every card.
   */
  childNews?: Part<{ studentId: string; familyIds: string[] }>[]
  /** Cards on a child's own page, under Learning unless they name a tab. Link to it with `?tab=`. */
  childCards?: (Part<{ child: Child }> & { tab?: ChildTab })[]
  /** Cards on the account page. */
  accountCards?: Part<object>[]
  /** On every page of a signed-in student. */
  studentOverlays?: Part<{ studentId: string }>[]
}
