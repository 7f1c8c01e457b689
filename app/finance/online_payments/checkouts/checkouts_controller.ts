import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { currentUser } from '#core'
import {
  type Answer,
  answer,
  field,
  findReachable,
  findReferenced,
  idempotently,
  type Page,
  type Query,
  withinReach,
} from '#shared'
import { type BankDetails, bankDetails } from '../../bank/details/bank_details.js'
import type Invoice from '../../invoices/invoice.js'
import InvoicePolicy from '../../invoices/invoice_policy.js'
import { smallestStep } from '../stripe/amounts.js'
import StripeAccount from '../stripe/stripe_account.js'
import Checkout from './checkout.js'
import { type CheckoutData, checkoutList, CheckoutTransformer } from './checkout_list.js'
import { startCheckout } from './start_checkout.js'

export type PaymentOptionsData = {
  /** An online amount is rounded up to a multiple of `step`. */
  online: { isTest: boolean; step: number } | null
  bank: BankDetails
}

const MOST_INVOICES = 200

const checkoutValidator = vine.create({
  invoiceIds: vine.array(field.id()).minLength(1).maxLength(MOST_INVOICES),
  amount: field.money(1).optional(),
})

export default class CheckoutsController {
  async options(): Promise<Answer<PaymentOptionsData>> {
    const account = await StripeAccount.connected()
    return answer({
      online: account && { isTest: account.isTest, step: smallestStep() },
      bank: bankDetails(),
    })
  }

  index(ctx: HttpContext): Promise<Page<CheckoutData>> {
    return checkoutList.respond(ctx, reachable())
  }

  async show({ params }: HttpContext): Promise<Answer<CheckoutData>> {
    return answer(await present(params.id))
  }

  async store(ctx: HttpContext): Promise<Answer<CheckoutData & { url: string }>> {
    const { invoiceIds, amount } = await ctx.request.validateUsing(checkoutValidator)
    const invoices: Invoice[] = []
    for (const id of new Set(invoiceIds))
      invoices.push(await findReferenced(InvoicePolicy.reachableBy(currentUser()), id, 'invoiceId'))

    const start = async (): Promise<Answer<CheckoutData & { url: string }>> => {
      const { checkout, url } = await startCheckout(invoices, amount)
      return answer({ ...(await present(checkout.id)), url })
    }
    ctx.response.status(201)
    return idempotently(ctx, start, { inSteps: true })
  }
}

/** A guardian sees only their own. */
function reachable(): Query<typeof Checkout> {
  const user = currentUser()
  return withinReach(Checkout.query(), user, 'payments.read', {
    children: (query) => query.where('payerId', user.id),
  })
}

async function present(id: string): Promise<CheckoutData> {
  return new CheckoutTransformer(await findReachable(reachable().preload('payer'), id)).toObject()
}
