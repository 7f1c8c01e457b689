import { invalid, lockInCentre, transaction } from '#shared'
import MessageDelivery, { HELD } from '../deliveries/message_delivery.js'
import { CATEGORIES } from './categories.js'
import NotificationPreference from './notification_preference.js'
import type { PreferenceChanges } from './preference_validator.js'

/** Changes what is given and keeps the rest, so that two open screens do not undo each other. */
export function savePreferences(
  userId: string,
  { categories = [], quietHours }: Partial<PreferenceChanges>,
  verb = 'changed'
): Promise<NotificationPreference> {
  return transaction(async () => {
    await lockInCentre(`preferences:${userId}`)
    const preference = await NotificationPreference.of(userId)

    for (const [index, { name, ...given }] of categories.entries()) {
      const old = preference.choice(name)
      const { email = old.email, sms = old.sms, push = old.push } = given
      if (!CATEGORIES[name].emailChoices.includes(email)) {
        const message = `E-mail for “${CATEGORIES[name].label}” cannot be set to that.`
        throw invalid(`categories.${index}.email`, message)
      }
      preference.choices = { ...preference.choices, [name]: { email, sms, push } }
    }

    if (quietHours !== undefined) {
      if (quietHours && quietHours.from === quietHours.to)
        throw invalid('quietHours.to', 'Quiet hours must end at a different time.')
      preference.merge({
        quietFrom: quietHours?.from ?? null,
        quietUntil: quietHours?.to ?? null,
        quietEmail: quietHours?.email ?? false,
      })
      // The sender holds them again if the new hours are quiet too.
      await MessageDelivery.query()
        .where({ recipientId: userId, status: 'PENDING', reason: HELD })
        .update({ nextAttemptAt: new Date(), reason: null })
    }
    return preference.saveAs(verb)
  })
}
