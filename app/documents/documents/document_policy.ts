import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import { childrenOf } from '#core'
import { type Actor, can, type Query, reachableRecords, reachOf } from '#shared'
import Document, { ABOUT, type About } from './document.js'

// One account can be both: a teacher with a child at the centre. Each side is worked out alone, so
// that being a guardian never opens what is for staff only.
const asStaff = ({ id, role, roleTemplate }: Actor): Actor => ({
  id,
  role,
  roleTemplate,
  isGuardian: false,
})
const asFamily = (id: string, role: 'PARENT' | 'STUDENT'): Actor => ({
  id,
  role,
  roleTemplate: null,
  isGuardian: false,
})

/** The ids of the records on which the user keeps documents as a member of staff. */
export function keptBy(user: Actor, type: About): ReturnType<typeof reachableRecords> {
  const records = reachableRecords(type, asStaff(user)).select('id')
  if (!can(user, 'documents.manage')) return records.whereRaw('false')
  if (type !== 'ticket') return records

  // As with its notes, whoever raised a ticket is only its requester.
  return can(user, 'tickets.manage')
    ? records.whereRaw('requester_id is distinct from ?', [user.id])
    : records.whereRaw('false')
}

/** The ids of the sessions that a student, or any child of a guardian, attends. */
export function sessionsOf(id: string, role: 'PARENT' | 'STUDENT'): ChainableContract {
  return reachableRecords('session', asFamily(id, role)).select('id')
}

const UNATTACHED = 'num_nonnulls(student_id, session_id, ticket_id, asset_id) = 0'

function whereKeptBy(query: ChainableContract, user: Actor): void {
  query.whereRaw('false')
  if (!can(user, 'documents.manage')) return

  for (const type of ABOUT) {
    query.orWhereIn(`documents.${type}_id`, keptBy(user, type))
  }
  if (can(user, 'documents.manage', 'centre')) query.orWhereRaw(UNATTACHED)
  else query.orWhereRaw(`(${UNATTACHED} and author_id = ?)`, [user.id])
}

function whereSharedWith(query: ChainableContract, user: Actor): void {
  const isGuardian = reachOf(user, 'documents.read').includes('children')

  query.where('shared', true).whereNull('documents.archived_at')
  query.where((any) => {
    any.whereIn('ticket_id', reachableRecords('ticket', user).select('id'))
    if (user.role === 'STUDENT') {
      any.orWhere('student_id', user.id).orWhereIn('session_id', sessionsOf(user.id, 'STUDENT'))
    }
    if (isGuardian) {
      any.orWhereIn('student_id', childrenOf(user.id))
      any.orWhereIn('session_id', sessionsOf(user.id, 'PARENT'))
      any.orWhereRaw(`(${UNATTACHED} and author_id = ?)`, [user.id])
    }
  })
}

/** Adds `isKept`. Staff who keep a document see its earlier versions and its history too. */
export function withKeeping(query: Query<typeof Document>, user: Actor): Query<typeof Document> {
  const kept = query.client
    .query()
    .select('documents.id')
    .where((conditions) => whereKeptBy(conditions, user))
  return query.select(kept.as('keptId'))
}

export function reachableDocuments(user: Actor): Query<typeof Document> {
  return Document.query().where((either) =>
    either
      .where((query) => whereKeptBy(query, user))
      .orWhere((query) => whereSharedWith(query, user))
  )
}

export type DocumentAbilities = {
  /** Add a version and annotate. */
  revise: boolean
  /** Rename, and choose who sees it. */
  update: boolean
  archive: boolean
  restore: boolean
  purge: boolean
}

export function abilitiesOver(user: Actor, document: Document): DocumentAbilities {
  const { isKept } = document
  const isAuthor = document.authorId === user.id
  const decides = isKept && (isAuthor || can(user, 'documents.manage', 'centre'))
  const inUse = document.archivedAt === null
  // A guardian can take back what they sent, until the centre has built on it.
  const withdraws =
    isAuthor && document.latestNumber === 1 && can(user, 'documents.create', 'children')

  return {
    revise: isKept && inUse,
    update: decides && inUse,
    archive: (decides || withdraws) && inUse,
    restore: decides && !inUse,
    purge: decides && !inUse && can(user, 'documents.manage', 'centre'),
  }
}
