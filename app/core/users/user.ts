import { manyToMany } from '@adonisjs/lucid/orm'
import type { ManyToMany } from '@adonisjs/lucid/types/relations'
import { UserSchema } from '#database/schema'
import {
  type Actor,
  type AuditDescription,
  currentActor,
  type Role,
  type RoleTemplate,
  tenantModel,
} from '#shared'

export default class User extends tenantModel(UserSchema) implements Actor {
  declare role: Role
  declare roleTemplate: RoleTemplate | null

  @manyToMany(() => User, {
    pivotTable: 'guardianships',
    pivotForeignKey: 'student_id',
    pivotRelatedForeignKey: 'guardian_id',
    // The link table's indexes lead with the centre.
    onQuery: (query) => query.whereRaw('guardianships.centre_id = users.centre_id'),
  })
  declare guardians: ManyToMany<typeof User>

  /** Known for the signed-in user alone, whose look-up selects it. */
  get isGuardian(): boolean {
    return this.$extras.is_guardian === true
  }

  get name(): string {
    return `${this.firstName} ${this.lastName}`.trim()
  }

  /** What this person types to sign in. */
  get identifier(): string {
    return (
      this.role === 'STUDENT' ? (this.username ?? this.email) : (this.email ?? this.username)
    )!
  }

  get isActive(): boolean {
    return !this.blocked && !this.archivedAt
  }

  /** Ends every login, token and link of this user once saved: each carries the old version. */
  revokeAccess(): void {
    this.loginVersion += 1
  }

  describe(): AuditDescription {
    return { entity: 'user', subjectId: this.id }
  }
}

export function currentUser(): User {
  return currentActor() as User
}
