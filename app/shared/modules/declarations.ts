import type { SchemaTypes } from '@vinejs/vine/types'
import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import type { ApprovalKind, ApprovalRequest } from '../approvals/approvals.js'
import type { TutorComplaint } from '../approvals/tutor_complaints.js'
import type { AmbientCentre } from '../context/context.js'
import type { Listener } from '../events/listener.js'
import type { Schedule } from '../jobs/schedule.js'
import type { MessageDeclaration, RenderAttachment } from '../messages/declaration.js'
import type { Holder, Reach } from '../permissions/roles.js'
import type { RecordKind } from '../records/record_kind.js'
import type { Timetable } from '../timetable/timetable.js'
import type { EraseTraces, PersonalData } from './personal_data.js'

/** Each module adds its permissions' names here, by declaration merging. */
export interface PermissionNames {}
export type Permission = keyof PermissionNames

/** Who holds a permission, and over which records. The super admin holds all, centre-wide. */
export type Grant = { label: string } & { [R in Reach]?: readonly Holder[] }

/** Each module adds its per-centre settings here, by declaration merging. */
export interface CentreSettings {}

export type Setting<Value = unknown> = {
  default: Value
  schema: SchemaTypes
  /** With one, it is edited on the settings page. Without, its module must offer a way. */
  label?: string
  /** The heading that it goes under there. Modules may share one. */
  group?: string
  help?: string
  /** A further permission that changing it takes. */
  needs?: Permission
}

/** Smallest first. Each has all that the one before it has, so ENTERPRISE has everything. */
export const PLANS = ['BASIC', 'PROFESSIONAL', 'ENTERPRISE'] as const
export type Plan = (typeof PLANS)[number]

export type Feature = { label: string; help: string; fromPlan: Plan }

/** What a person is told when a named constraint stops their change. */
export type ConstraintMessage = { status: 409 | 422; code: string; field?: string; message: string }

/** All that a module tells the rest of the system. `start/modules.ts` collects these. */
export type ModuleDeclaration = {
  name: string
  /** Gives the module a flag, under its `name`, by which a centre can have it off. */
  feature?: Feature
  /** The name of the module whose flag this one follows. */
  partOf?: string
  routes?: () => void
  permissions?: Record<string, Grant>
  settings?: Record<string, Setting>
  listeners?: Listener[]
  /** By name, in snake case. In capitals, the name is a notification's `kind`. */
  messages?: Record<string, MessageDeclaration>
  /** The files that this module can attach to an e-mail, by kind. */
  attachments?: Record<string, RenderAttachment>
  schedules?: Schedule[]
  /** The changes of this module that can wait for approval, by their name in capitals. */
  approvalKinds?: Record<string, ApprovalKind>
  /** The kinds of record that documents hang on, codes point at and search finds, by type. */
  records?: Record<string, RecordKind>
  constraints?: Record<string, ConstraintMessage>
  personalData?: PersonalData[]
  eraseTraces?: EraseTraces
  /**
   * SQL for the ids of records that `:viewerId` must not learn of, using `:centreId`. The audit log,
   * the inbox, the delivery log and exports of personal data leave out whatever points at one.
   */
  concealed?: string[]
  /** SQL that names a row in an export, by table, where it has no `name` or `title` that would. */
  recordNames?: Record<string, string>
  /**
   * SQL for rows of (student id, instant) at which students were active, using `:centreId`.
   * `'infinity'` means that one still is. Retention counts from the latest.
   */
  studentActivity?: string[]
  /** Tables that belong to no centre. */
  globalTables?: string[]
  /** Tables that triggers keep from other tables. Erasure and exports leave them to the triggers. */
  derivedTables?: string[]
  /** Tables with amounts in the centre's currency, which is fixed while any has a row. */
  moneyTables?: string[]
  /** A query for the ids of the students that a teacher is responsible for. */
  assignedStudents?: (teacherId: string) => ChainableContract
  /** Loads one centre, or all of them. Declared by the module that owns centres. */
  centres?: (id?: string) => Promise<AmbientCentre[]>
  /** Declared by the module that owns the timetable. */
  timetable?: Timetable
  /** Declared by the module that owns tickets. */
  lockTutorComplaint?: (ticketId: string) => Promise<TutorComplaint | undefined>
  /** Declared by the module that owns approvals. */
  openApproval?: (request: ApprovalRequest) => Promise<{ id: string }>
}
