import type { HttpContext } from '@adonisjs/core/http'
import { currentUser } from '#core'
import { type Answer, answer, findReachable, forbidden, type Page, type Query } from '#shared'
import Notification from '../inbox/notification.js'
import { announce, withdraw } from './announce.js'
import type Announcement from './announcement.js'
import { announcementList } from './announcement_list.js'
import AnnouncementPolicy from './announcement_policy.js'
import AnnouncementTransformer, {
  type AnnouncementData,
  withDetails,
} from './announcement_transformer.js'
import { announcementValidator, audienceValidator } from './announcement_validator.js'
import { audienceOf } from './audience.js'

export default class AnnouncementsController {
  index(ctx: HttpContext): Promise<Page<AnnouncementData>> {
    return announcementList.respond(ctx, reachable())
  }

  show({ params }: HttpContext): Promise<Answer<AnnouncementData>> {
    return present(params.id)
  }

  async preview({ request }: HttpContext): Promise<Answer<{ recipients: number }>> {
    const { cohortId, audiences = ['GUARDIANS'] } = await request.validateUsing(audienceValidator)
    return answer({ recipients: (await audienceOf(currentUser(), { cohortId, audiences })).length })
  }

  async store({ request, response }: HttpContext): Promise<Answer<AnnouncementData>> {
    const { audiences = ['GUARDIANS'], ...given } =
      await request.validateUsing(announcementValidator)
    const { id } = await announce(currentUser(), { ...given, audiences })
    response.status(201)
    return present(id)
  }

  async read({ params }: HttpContext): Promise<Answer<null>> {
    const { id } = await findReachable(reachable(), params.id)
    await Notification.markRead(currentUser().id, (query) => query.where('entityId', id))
    return answer(null)
  }

  async destroy({ params }: HttpContext): Promise<Answer<AnnouncementData>> {
    const announcement = await findReachable(reachable(), params.id)
    if (!AnnouncementPolicy.manages(currentUser(), announcement))
      throw forbidden('Only its author or a supervisor can withdraw an announcement.')

    await withdraw(announcement)
    return present(announcement.id)
  }
}

function reachable(): Query<typeof Announcement> {
  return AnnouncementPolicy.reachableBy(currentUser())
}

async function present(id: string): Promise<Answer<AnnouncementData>> {
  const announcement = await findReachable(withDetails(reachable()), id)
  return answer(new AnnouncementTransformer(announcement).toObject())
}
