import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, UserPolicy } from '#core'
import {
  type Answer,
  answer,
  can,
  findReachable,
  type Page,
  type Query,
  withoutConcealed,
} from '#shared'
import { configuredChannels, type DeliveryChannel } from './channel.js'
import { deliveryList } from './delivery_list.js'
import DeliveryTransformer, { type DeliveryData } from './delivery_transformer.js'
import MessageDelivery from './message_delivery.js'
import { retryDelivery } from './retry_delivery.js'

export default class MessageDeliveriesController {
  index(ctx: HttpContext): Promise<Page<DeliveryData>> {
    return deliveryList.respond(ctx, reachable())
  }

  /** Which of them the operator has set up. */
  channels(): Answer<Record<DeliveryChannel, boolean>> {
    return answer(configuredChannels())
  }

  async retry({ params, serialize }: HttpContext): Promise<Answer<DeliveryData>> {
    const delivery = await retryDelivery(await findReachable(reachable(), params.id))
    return serialize(DeliveryTransformer.transform(delivery))
  }
}

function reachable(): Query<typeof MessageDelivery> {
  const user = currentUser()
  // A link to a record ends with its id.
  return withoutConcealed(MessageDelivery.query(), 'right(link, 36)').where((query) => {
    query.whereIn('recipientId', UserPolicy.reachableBy(user).select('id'))
    if (can(user, 'enquiries.read')) query.orWhereNotNull('enquiryId')
  })
}
