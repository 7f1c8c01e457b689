import { nameSql } from '#core'
import { column, filter, List } from '#shared'
import { DELIVERY_CHANNELS } from './channel.js'
import DeliveryTransformer, { type DeliveryData } from './delivery_transformer.js'
import type MessageDelivery from './message_delivery.js'
import { DELIVERY_STATUSES } from './message_delivery.js'

const recipient = `coalesce(enquirer_name, ${nameSql('recipient_id')})`

export const deliveryList = new List<typeof MessageDelivery, DeliveryData>({
  name: 'delivery-log',
  transformer: DeliveryTransformer,
  details: (query) => query.preload('recipient'),
  filters: {
    status: filter.oneOf(DELIVERY_STATUSES, 'status'),
    channel: filter.oneOf(DELIVERY_CHANNELS, 'channel'),
    template: filter.text('template'),
    recipientId: filter.id('recipient_id'),
    ...filter.dayRange('created_at'),
  },
  sorts: { status: 'status', recipient },
  search: [recipient, 'address', 'template'],
  columns: [
    column.instant('When', (delivery) => delivery.createdAt),
    column.text('Message', (delivery) => delivery.label),
    column.text('To', (delivery) => delivery.recipientName),
    column.choice('By', (delivery) => delivery.channel),
    column.text('Address', (delivery) => delivery.address),
    column.choice('Status', (delivery) => delivery.status),
    column.number('Attempts', (delivery) => delivery.attempts),
    column.text('Reason', (delivery) => delivery.reason),
  ],
})
