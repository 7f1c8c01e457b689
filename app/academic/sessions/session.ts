import { belongsTo } from '@adonisjs/lucid/orm'
import type { BelongsTo } from '@adonisjs/lucid/types/relations'
import { User } from '#core'
import { SessionSchema } from '#database/schema'
import {
  type AuditDescription,
  conflict,
  dateAt,
  formatInstant,
  type Query,
  tenantModel,
} from '#shared'
import Cohort from '../cohorts/cohort.js'
import Room from '../rooms/room.js'
import { NO_ARRANGEMENTS } from './arrangements.js'
import type { Provider, SessionMode } from './meeting.js'

export const SESSION_STATUSES = ['SCHEDULED', 'CANCELLED'] as const
export type SessionStatus = (typeof SESSION_STATUSES)[number]

/** One class on the timetable. */
export default class Session extends tenantModel(SessionSchema) {
  declare status: SessionStatus
  declare mode: SessionMode
  declare provider: Provider | null

  @belongsTo(() => Cohort)
  declare cohort: BelongsTo<typeof Cohort>

  @belongsTo(() => User, { foreignKey: 'teacherId' })
  declare teacher: BelongsTo<typeof User>

  @belongsTo(() => Room)
  declare room: BelongsTo<typeof Room>

  /** An unsaved session with the cohort's teacher, and no times yet. */
  static blank(cohort: Cohort): Session {
    const { id: cohortId, teacherId } = cohort
    const session = new Session().merge({
      ...NO_ARRANGEMENTS,
      cohortId,
      teacherId,
      status: 'SCHEDULED',
    })
    session.$setRelated('cohort', cohort)
    return session
  }

  /** A cohort's sessions that have not begun and have no register, locked for a change. */
  static stillToCome(cohortId: string): Query<typeof Session> {
    return Session.query()
      .where({ cohortId, status: 'SCHEDULED' })
      .where('startsAt', '>', new Date())
      .whereNull('registerTakenAt')
      .preload('cohort')
      .forUpdate()
  }

  /** Whether it may still be moved or cancelled. */
  get isChangeable(): boolean {
    return this.status === 'SCHEDULED' && !this.registerTakenAt
  }

  /** Whether it has marks, but all from before its day. */
  get markedAhead(): boolean {
    return Boolean(this.registerTakenAt && dateAt(this.registerTakenAt) < this.date)
  }

  /** The centre's date on which it begins. */
  get date(): string {
    return dateAt(this.startsAt)
  }

  /** "Algebra, Tue 3 Mar, 19:00". Needs the cohort loaded. */
  get title(): string {
    return `${this.cohort.name}, ${formatInstant(this.startsAt)}`
  }

  requireNotCancelled(field?: string): void {
    if (this.status === 'CANCELLED')
      throw conflict('SESSION_CANCELLED', 'This session was cancelled.', field)
  }

  /** A fresh, locked copy with its cohort loaded. */
  async lockedWithCohort(version?: number): Promise<Session> {
    const session: Session = await this.locked(version)
    await session.load('cohort')
    return session
  }

  describe(): AuditDescription {
    return { entity: 'session', label: this.title }
  }
}
