import string from '@adonisjs/core/helpers/string'

export type OperationNames = { operationId: string; summary: string }

/** Last segments that stand for a verb: `POST /payments/:id/reversal` reverses a payment. */
const VERBS: Record<string, string> = {
  'acceptance': 'accept',
  'answer': 'answer',
  'approval': 'approve',
  'booking': 'book',
  'closure': 'close',
  'commit': 'commit',
  'completion': 'complete',
  'confirmation': 'confirm',
  'conversion': 'convert',
  'copies': 'copy',
  'decision': 'decide',
  'erasure': 'erase',
  'issue': 'issue',
  'lock': 'lock',
  'match': 'match',
  'preview': 'preview',
  'publication': 'publish',
  'purge': 'purge',
  'read': 'read',
  'removal': 'remove',
  'reopening': 'reopen',
  'replays': 'replay',
  'resolution': 'resolve',
  'restoration': 'restore',
  'retry': 'retry',
  'return': 'return',
  'reversal': 'reverse',
  'set-aside': 'set aside',
  'sign-out': 'sign out',
  'submission': 'submit',
  'suspension': 'suspend',
  'switch': 'switch to',
  'tests': 'test',
  'transfer': 'transfer',
  'void': 'void',
  'withdrawal': 'withdraw',
}

/** Routes whose address does not read as what they do. */
const SUMMARIES: Record<string, string> = {
  'GET /calendar.ics': 'Download a calendar feed',
  'GET /exports/everything': 'Export everything',
  'GET /exports/roster': 'Export the roster',
  'GET /files/content': 'Download a file',
  'GET /live': 'Stream live updates',
  'GET /me': 'Get my identity',
  'GET /openapi.json': 'Get the OpenAPI document',
  'GET /password-resets/availability': 'Get the password reset availability',
  'GET /quizzes/:id/preview': 'Preview a quiz',
  'GET /search': 'Search',
  'GET /unsubscribe': 'Open an unsubscribe link',
  'POST /visits/check-in': 'Check in a student',
  'POST /visits/check-out': 'Check out a student',
  'POST /closures/:id/cancellation': 'Cancel a closure’s sessions',
  'POST /cohorts/:id/progress-reports': 'Draft a cohort’s progress reports',
  'POST /email-changes/preview': 'Preview an email change',
  'POST /enquiry-forms/:slug/enquiries': 'Submit an enquiry form',
  'POST /families/duplicates': 'Find duplicate people',
  'POST /homework-assignments/:id/redo': 'Send back a homework assignment',
  'POST /invitations/preview': 'Preview an invitation',
  'POST /login': 'Sign in',
  'POST /login/second-factor': 'Give a second factor',
  'POST /logout': 'Sign out',
  'POST /me/celebrations': 'Acknowledge my celebrations',
  'POST /me/recovery-codes': 'Renew my recovery codes',
  'POST /me/sign-out': 'Sign out everywhere',
  'POST /notifications/read': 'Read notifications',
  'POST /password-resets/preview': 'Preview a password reset',
  'POST /quizzes/:id/attempts': 'Start a quiz attempt',
  'POST /setup': 'Complete the setup',
  'POST /stripe-webhooks/:centreId': 'Receive a Stripe event',
  'POST /unsubscribe': 'Unsubscribe',
  'POST /unsubscribe/preview': 'Preview an unsubscribe link',
}

const USUAL_VERBS: Record<string, string> = { PUT: 'set', PATCH: 'update', DELETE: 'delete' }
const SPELLINGS: Record<string, string> = {
  api: 'API',
  csrf: 'CSRF',
  pdf: 'PDF',
  qr: 'QR',
  sla: 'SLA',
  stripe: 'Stripe',
  xero: 'Xero',
  xp: 'XP',
}
const UNCOUNTABLE = /(homework|attendance)$/

/** Names come from the method and the address alone, so that no refactoring changes a client. */
export function operationNames(method: string, path: string, isList: boolean): OperationNames {
  const phrase = SUMMARIES[`${method} ${path}`] ?? phraseFor(method, path, isList)
  const words = phrase.toLowerCase().replaceAll(/\b(an?|the) |’s/g, '')
  const summary = phrase.replace(
    /^add (.+)’s (.+)$/,
    (_, owner: string, added: string) => `add ${withArticle(added, true)} to ${owner}`
  )
  return { operationId: string.camelCase(words.replaceAll('-', ' ')), summary: sentence(summary) }
}

export function sentence(words: string): string {
  const spelled = words.replaceAll(/\w+/g, (word) => SPELLINGS[word] ?? word)
  return spelled[0]!.toUpperCase() + spelled.slice(1)
}

function phraseFor(method: string, path: string, isList: boolean): string {
  const segments = path.slice(1).split('/')
  const last = segments.at(-1)!

  if (method === 'POST' && segments.length > 1 && VERBS[last]) {
    const rest = segments.slice(0, -1)
    const isNew = last === 'preview' && rest.length === 1 && isPlural(rest[0]!)
    return `${VERBS[last]} ${isNew ? `a new ${wordsOf(singular(rest[0]!))}` : thing(rest, rest.length === 1)}`
  }
  if (method === 'POST') {
    const isAdded = segments.length > 1 && isPlural(last) && segments[0] !== 'me'
    return `${isAdded ? 'add' : 'create'} ${thing(segments, true)}`
  }
  if (segments[0] === 'reports') return `get the ${wordsOf(segments.slice(1).join('-'))} report`
  return `${USUAL_VERBS[method] ?? (isList ? 'list' : 'get')} ${thing(segments, false)}`
}

/** `users/:id/guardians` is "a user’s guardians", or with `isOne` "a user’s guardian". */
function thing(segments: string[], isOne: boolean): string {
  let phrase = ''
  for (const [index, segment] of segments.entries()) {
    const next = segments[index + 1]
    const isPicked = next ? !segment.startsWith(':') : isOne
    if (segment.startsWith(':')) {
      if (next) phrase += '’s'
    } else if (segment === 'me') {
      phrase = 'my'
    } else {
      const noun = wordsOf(isPicked ? singular(segment) : segment)
      const isCounted = isPicked && isPlural(segment)
      phrase = phrase ? `${phrase} ${noun}` : withArticle(noun, isCounted)
    }
  }
  return phrase
}

function withArticle(noun: string, isCounted: boolean): string {
  if (isCounted) return `${/^([aeio]|xp)(?!ne )/.test(noun) ? 'an' : 'a'} ${noun}`
  return isPlural(noun) || UNCOUNTABLE.test(noun) ? noun : `the ${noun}`
}

function isPlural(segment: string): boolean {
  return singular(segment) !== segment
}

function singular(segment: string): string {
  return segment.replace(/[a-z]+s$/, (word) => string.singular(word))
}

function wordsOf(segment: string): string {
  return segment.replaceAll(/[-.]/g, ' ').replace(/\b(catch|make|sign|check) (up|in|out)/, '$1-$2')
}
