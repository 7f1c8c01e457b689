import { User } from '#core'
import { Checkout, Invoice } from '#finance'
import { DEMO_DOMAIN } from './cast.js'
import type { DemoPeople } from './demo_people.js'

/** The demo has no Stripe keys, so all that it can show is an attempt that was left unfinished. */
export async function createOnlinePayments(_people: DemoPeople): Promise<void> {
  const parent = await User.findByOrFail('email', `parent@${DEMO_DOMAIN}`)
  const invoice = await Invoice.query()
    .where('payerId', parent.id)
    .whereNotNull('number')
    .orderBy('balance', 'desc')
    .firstOrFail()

  await Checkout.create({
    payerId: invoice.payerId,
    invoices: [invoice.id],
    description: invoice.reference!,
    amount: invoice.total,
    status: 'EXPIRED',
    stripeSession: 'fictional',
  })
}
