import { currentUser, nameSql } from '#core'
import { column, filter, List } from '#shared'
import type Announcement from './announcement.js'
import { receivedBy } from './announcement_policy.js'
import AnnouncementTransformer, {
  type AnnouncementData,
  COHORT_NAME,
  withDetails,
} from './announcement_transformer.js'

export const announcementList = new List<typeof Announcement, AnnouncementData>({
  name: 'announcements',
  transformer: AnnouncementTransformer,
  details: withDetails,
  filters: {
    cohortId: filter.id('cohort_id'),
    inbox: filter.oneOf(['ALL', 'UNREAD'], (query, which) => {
      const received = receivedBy(currentUser().id)
      return query.whereIn('id', which === 'ALL' ? received : received.whereNull('readAt'))
    }),
    ...filter.dayRange('created_at'),
  },
  sorts: { title: 'title' },
  search: ['title', 'body', COHORT_NAME, nameSql('author_id')],
  columns: [
    column.instant('Sent', (announcement) => announcement.createdAt),
    column.text('To', (announcement) => announcement.cohort?.name ?? 'The whole centre'),
    column.text('From', (announcement) => announcement.author?.name),
    column.text('Title', (announcement) => announcement.title),
    column.text('Message', (announcement) => announcement.body),
    column.instant('Withdrawn', (announcement) => announcement.withdrawnAt),
  ],
})
