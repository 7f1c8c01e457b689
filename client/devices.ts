import { api, type DataOf } from './api'
import type { Formats } from './formats'

export type Device = DataOf<'GET /me/logins'>[number]

export function deviceDetail({ current, lastSeenAt, ip }: Device, formats: Formats): string {
  const when = current ? 'This device' : `Last used ${formats.dateTime(lastSeenAt)}`
  return ip ? `${when} · ${ip}` : when
}

export async function signOutEverywhere(): Promise<void> {
  await api('POST /me/sign-out')
  location.assign('/login')
}
