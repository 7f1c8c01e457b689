import { push } from '#config/push'
import type { User } from '#core'
import { can, setting } from '#shared'
import { configuredChannels, type DeliveryChannel } from '../deliveries/channel.js'
import PushSubscription from '../push/push_subscription.js'
import { textableNumber } from '../sms/textable_number.js'
import {
  CATEGORIES,
  CATEGORY_NAMES,
  type Choice,
  type EmailChoice,
  type MessageCategory,
} from './categories.js'
import NotificationPreference from './notification_preference.js'

export type CategoryData = Choice & {
  name: MessageCategory
  label: string
  help: string
  emailChoices: EmailChoice[]
}

export type PreferencesData = {
  categories: CategoryData[]
  /** On the centre's clock. They always hold texts and push, and e-mail if `email`. */
  quietHours: { from: string; to: string; email: boolean } | null
  digestTime: string
  configured: Record<DeliveryChannel, boolean>
  email: string | null
  /** As it is dialled. `null` if the account has no number that can be texted. */
  phone: string | null
  /** What a browser subscribes with. */
  pushKey: string | null
  devices: { id: string; name: string; publicKey: string; createdAt: string }[]
}

export async function preferencesData(user: User): Promise<PreferencesData> {
  const preference = await NotificationPreference.of(user.id)
  const { quietFrom: from, quietUntil: to, quietEmail: email } = preference

  return {
    categories: CATEGORY_NAMES.filter((name) => concerns(user, name)).map((name) => {
      const { label, help, emailChoices } = CATEGORIES[name]
      return { name, label, help, emailChoices: [...emailChoices], ...preference.choice(name) }
    }),
    quietHours: from && to ? { from, to, email } : null,
    digestTime: digestTime(),
    configured: configuredChannels(),
    email: user.email,
    phone: textableNumber(user.phone),
    pushKey: push.vapid?.publicKey ?? null,
    devices: (await PushSubscription.of([user])).map(({ id, name, publicKey, createdAt }) => ({
      id,
      name,
      publicKey,
      createdAt: createdAt.toISOString(),
    })),
  }
}

export function digestTime(): string {
  return `${String(setting('digestHour')).padStart(2, '0')}:00`
}

function concerns(user: User, category: MessageCategory): boolean {
  if (category === 'REMINDERS') return user.isGuardian || user.role === 'STUDENT'
  if (category === 'ARRIVALS') return user.isGuardian
  return category !== 'FEES' || can(user, 'invoices.read')
}
