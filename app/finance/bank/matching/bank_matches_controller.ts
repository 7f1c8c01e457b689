import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { type Answer, answer, field, idempotently } from '#shared'
import { type Confirmation, confirmSure } from './confirm_sure.js'
import type { BankMatch } from './matcher.js'
import { suggestMatches } from './suggest_matches.js'

const MOST_CONFIRMED = 200

const confirmValidator = vine.create({
  lineIds: vine.array(field.id()).minLength(1).maxLength(MOST_CONFIRMED),
})

export default class BankMatchesController {
  async show(): Promise<Answer<{ matches: BankMatch[] }>> {
    return answer({ matches: await suggestMatches() })
  }

  async confirm(ctx: HttpContext): Promise<Answer<Confirmation>> {
    const { lineIds } = await ctx.request.validateUsing(confirmValidator)
    return idempotently(ctx, async () => answer(await confirmSure(lineIds)), { inSteps: true })
  }
}
