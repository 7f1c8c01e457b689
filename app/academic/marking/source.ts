import type { LucidModel } from '@adonisjs/lucid/types/model'
import type { User } from '#core'
import type { Query } from '#shared'

/**
 * The work of one kind that waits for this user to mark it. It selects, in this order: `id`,
 * `centre_id`, `created_at`, `submitted_at`, `student_id`, `kind`, `work_id`, `title`, `cohort_id`
 * and `late`.
 */
export type MarkingSource = (user: User) => Query<LucidModel>
