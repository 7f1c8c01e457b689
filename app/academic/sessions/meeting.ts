import vine from '@vinejs/vine'
import { field, invalid, must } from '#shared'

export const SESSION_MODES = ['IN_PERSON', 'ONLINE', 'HYBRID'] as const
export type SessionMode = (typeof SESSION_MODES)[number]

const PROVIDERS = ['TEAMS', 'ZOOM', 'CHIME', 'OTHER'] as const
export type Provider = (typeof PROVIDERS)[number]

/** How a session, or every session of a schedule, is attended. */
export type Meeting = { mode: SessionMode; provider: Provider | null; joinUrl: string | null }

const HOSTS: [Provider, RegExp][] = [
  ['TEAMS', /(^|\.)teams\.(microsoft|live)\.com$/],
  ['ZOOM', /(^|\.)zoom\.(us|com)$/],
  ['CHIME', /(^|\.)chime\.aws$/],
]

/** A name before the host is refused: `https://zoom.us@example.com` only looks like Zoom. */
function isHttpsLink(text: string): boolean {
  const url = /^https:\/\/[^\s\p{Cc}]+$/iu.test(text) && URL.parse(text)
  return Boolean(url && !url.username && !url.password)
}

export const meetingFields = {
  mode: vine.enum(SESSION_MODES).use(field.notCleared()).optional(),
  provider: vine.enum(PROVIDERS).nullable().optional(),
  joinUrl: field
    .text(2000)
    .use(must(isHttpsLink, 'must be a whole address that starts with https://'))
    .nullable()
    .optional(),
}

export function meetingOf({ mode, provider, joinUrl }: Meeting): Meeting {
  return { mode, provider, joinUrl }
}

/** What `changes` make of a meeting. A link given alone implies a mode and a provider. */
export function changedMeeting(
  current: Meeting & { roomId: string | null },
  changes: Partial<Meeting>
): Meeting {
  const online = current.roomId ? 'HYBRID' : 'ONLINE'
  const implied = changes.joinUrl && current.mode === 'IN_PERSON' ? online : current.mode
  const mode = changes.mode ?? implied
  if (mode === 'IN_PERSON') {
    if (changes.joinUrl) throw invalid('joinUrl', 'Only an online or hybrid session has a link.')
    return { mode, provider: null, joinUrl: null }
  }

  const joinUrl =
    changes.joinUrl === undefined
      ? current.joinUrl
      : changes.joinUrl && new URL(changes.joinUrl).href
  const isKept = changes.provider === undefined && joinUrl === current.joinUrl
  const provider = isKept ? current.provider : (changes.provider ?? providerOf(joinUrl))
  return { mode, provider, joinUrl }
}

function providerOf(joinUrl: string | null): Provider | null {
  if (!joinUrl) return null
  const { hostname } = new URL(joinUrl)
  return HOSTS.find(([, host]) => host.test(hostname))?.[0] ?? 'OTHER'
}
