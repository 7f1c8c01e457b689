import type { HttpContext } from '@adonisjs/core/http'
import { currentUser, User } from '#core'
import {
  type Answer,
  answer,
  can,
  findReachable,
  findReferenced,
  type Page,
  sendStoredFile,
  uploadIn,
} from '#shared'
import Asset from '../assets/asset.js'
import { labelledAsset } from '../assets/labels/labelled_asset.js'
import { addComment } from './add_comment.js'
import { changeTicket, resolveTicket } from './change_ticket.js'
import { raiseTicket } from './raise_ticket.js'
import type Ticket from './ticket.js'
import { findSubjects, type TicketChoices, ticketChoices } from './ticket_choices.js'
import TicketComment from './ticket_comment.js'
import { type TicketDetail, ticketDetail } from './ticket_detail.js'
import { ticketList } from './ticket_list.js'
import { commentsSeenBy, reachableTickets } from './ticket_policy.js'
import { type TicketData, withTicketDetails } from './ticket_transformer.js'
import {
  attachmentValidator,
  commentValidator,
  createTicketValidator,
  updateTicketValidator,
} from './ticket_validator.js'

export default class TicketsController {
  index(ctx: HttpContext): Promise<Page<TicketData>> {
    return ticketList.respond(ctx, reachableTickets(currentUser()))
  }

  show({ params }: HttpContext): Promise<Answer<TicketDetail>> {
    return present(params.id)
  }

  async choices(): Promise<Answer<TicketChoices>> {
    return answer(await ticketChoices(currentUser()))
  }

  async store({ request, response }: HttpContext): Promise<Answer<TicketDetail>> {
    const user = currentUser()
    const { category, subject, description, priority, assetCode, ...named } =
      await request.validateUsing(createTicketValidator)
    if (named.assetId) await requireAsset(named.assetId)
    const assetId = assetCode ? (await labelledAsset(assetCode, 'assetCode')).id : named.assetId

    const ticket = await raiseTicket({
      ...{ category, subject, description, priority, assetId, requesterId: user.id },
      ...(await findSubjects(user, named)),
    })
    response.status(201)
    return present(ticket.id)
  }

  async update({ params, request }: HttpContext): Promise<Answer<TicketDetail>> {
    const ticket = await find(params.id)
    const changes = await request.validateUsing(updateTicketValidator)
    if (changes.concernsId) await findReferenced(User.query(), changes.concernsId, 'concernsId')
    if (changes.assetId) await requireAsset(changes.assetId)
    return present((await changeTicket(ticket, changes)).id)
  }

  async destroy({ params }: HttpContext): Promise<Answer<TicketDetail>> {
    return present((await changeTicket(await find(params.id), { status: 'CLOSED' })).id)
  }

  async resolve({ params }: HttpContext): Promise<Answer<TicketDetail>> {
    return present((await resolveTicket(await find(params.id))).id)
  }

  async comment({ params, request, response }: HttpContext): Promise<Answer<TicketDetail>> {
    const ticket = await find(params.id)
    await addComment(ticket, currentUser(), await request.validateUsing(commentValidator))
    response.status(201)
    return present(ticket.id)
  }

  async attach(ctx: HttpContext): Promise<Answer<TicketDetail>> {
    const ticket = await find(ctx.params.id)
    const { internal } = await ctx.request.validateUsing(attachmentValidator)
    await addComment(ticket, currentUser(), { upload: uploadIn(ctx), internal })
    ctx.response.status(201)
    return present(ticket.id)
  }

  async download(ctx: HttpContext): Promise<void> {
    const { id } = ctx.params
    const { ticketId } = await findReachable(TicketComment.query().whereNotNull('fileId'), id)
    const seen = commentsSeenBy(currentUser(), await find(ticketId))
    await sendStoredFile(ctx, (await findReachable(seen.preload('file'), id)).file)
  }
}

function find(id: string): Promise<Ticket> {
  return findReachable(reachableTickets(currentUser()), id)
}

async function requireAsset(id: string): Promise<void> {
  const reachable = Asset.query().whereRaw('?', [can(currentUser(), 'assets.read')])
  await findReferenced(reachable, id, 'assetId')
}

async function present(id: string): Promise<Answer<TicketDetail>> {
  const reachable = withTicketDetails(reachableTickets(currentUser()))
  return answer(await ticketDetail(await findReachable(reachable, id)))
}
