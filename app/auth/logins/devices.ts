import Bowser from 'bowser'
import { audit, notFound, transaction } from '#shared'
import { withEverySeat } from '../me/own_account.js'
import Login from './login.js'
import { unexpired } from './login_provider.js'

export type DeviceData = {
  id: string
  /** "Safari on iPhone". */
  name: string
  handheld: boolean
  ip: string | null
  lastSeenAt: string
  createdAt: string
  current: boolean
}

const MOST_LISTED = 200

export async function ownDevices(currentId?: string): Promise<DeviceData[]> {
  const logins = await withEverySeat(({ id, loginVersion }) =>
    unexpired(Login.query())
      .where({ userId: id, loginVersion })
      .orderBy('lastSeenAt', 'desc')
      .limit(MOST_LISTED)
      .exec()
  )

  return logins
    .flat()
    .map(({ id, userAgent, ip, lastSeenAt, createdAt }) => ({
      id,
      ...recogniseDevice(userAgent),
      ip,
      lastSeenAt: lastSeenAt.toISOString(),
      createdAt: createdAt.toISOString(),
      current: id === currentId,
    }))
    .toSorted((a, b) => Number(b.current) - Number(a.current))
}

export function recogniseDevice(userAgent: string | null): Pick<DeviceData, 'name' | 'handheld'> {
  const { browser, os, platform } = Bowser.parse(userAgent || 'unknown')
  const device = (os.name === 'iOS' && platform.model) || os.name

  return {
    name: [browser.name || 'Unknown browser', device].filter(Boolean).join(' on '),
    handheld: platform.type === 'mobile' || platform.type === 'tablet',
  }
}

export async function endOwnLogin(id: string): Promise<void> {
  const ended = await transaction(() =>
    withEverySeat(async (user) => {
      const [count] = await Login.query().where({ id, userId: user.id }).delete()
      if (count) audit({ ...user.describe(), verb: 'signed_out', entityId: user.id })
      return Boolean(count)
    })
  )
  if (!ended.includes(true)) throw notFound()
}

/** Leaves the account's API tokens and links alone. */
export async function endOtherLogins(keptId: string): Promise<void> {
  await withEverySeat(({ id }) =>
    Login.query().where('userId', id).whereNot('id', keptId).delete().exec()
  )
}
