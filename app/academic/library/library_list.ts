import { BaseTransformer } from '@adonisjs/core/transformers'
import { currentUser, nameSql, type Person, person } from '#core'
import { can, column, filter, List, type Query } from '#shared'
import { selectSql } from '../courses/progress/progress_sql.js'
import type LibraryItem from './library_item.js'
import {
  LIBRARY_KINDS,
  LIBRARY_STATUSES,
  type LibraryKind,
  type LibraryStatus,
} from './library_item.js'
import { isContributor } from './library_policy.js'
import { type Usage, usageSql } from './usage.js'

export type LibraryItemData = {
  id: string
  title: string
  description: string | null
  kind: LibraryKind
  status: LibraryStatus
  /** Why it was rejected. */
  reason: string | null
  vendor: Person | null
  submittedAt: string
  usage: Usage
  version: number
  can: { update: boolean; delete: boolean; approve: boolean; reject: boolean; use: boolean }
}

const OF_THIS_ITEM = `contents.centre_id = library_items.centre_id
  and contents.library_item_id = library_items.id`

export function withItemDetails(query: Query<typeof LibraryItem>): Query<typeof LibraryItem> {
  return query
    .preload('vendor')
    .select('library_items.*')
    .select(selectSql('usage', usageSql(OF_THIS_ITEM)))
}

export class LibraryItemTransformer extends BaseTransformer<LibraryItem> {
  toObject(): LibraryItemData {
    const user = currentUser()
    const item = this.resource
    const usage: Usage = item.$extras.usage
    const reviews = can(user, 'library.review') && item.status !== 'WITHDRAWN'

    return {
      ...this.pick(item, ['id', 'title', 'description', 'kind', 'status', 'reason', 'version']),
      vendor: person(item.vendor ?? null),
      submittedAt: item.submittedAt.toISOString(),
      usage,
      can: {
        update: isContributor(user),
        delete: isContributor(user) && (item.status !== 'WITHDRAWN' || usage.lessons === 0),
        approve: reviews && item.status !== 'APPROVED',
        reject: reviews && item.status !== 'REJECTED',
        use: can(user, 'courses.manage') && item.status === 'APPROVED',
      },
    }
  }
}

export const libraryList = new List<typeof LibraryItem, LibraryItemData>({
  name: 'library',
  transformer: LibraryItemTransformer,
  details: withItemDetails,
  filters: {
    id: filter.id('id'),
    vendorId: filter.id('vendor_id'),
    kind: filter.oneOf(LIBRARY_KINDS, 'kind'),
    status: filter.oneOf(LIBRARY_STATUSES, 'status'),
  },
  sorts: { title: 'title', status: 'status', submittedAt: 'submitted_at' },
  defaultSort: '-submittedAt',
  search: ['title', 'description', nameSql('vendor_id')],
  columns: [
    column.text('Title', (item) => item.title),
    column.choice('Kind', (item) => item.kind),
    column.text('Vendor', (item) => item.vendor?.name),
    column.choice('Status', (item) => item.status),
    column.text('Reason', (item) => item.reason),
    column.number('Lessons', (item) => item.usage.lessons),
    column.number('Students', (item) => item.usage.students),
    column.number('Completions', (item) => item.usage.completions),
  ],
})
