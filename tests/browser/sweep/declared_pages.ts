import { join } from 'node:path'
import { ApiClient } from '../../support/api_client.js'
import { PROJECT } from '../../support/installation.js'
import { oncePerRun } from '../../support/prepared.js'
import { loginOf } from '../support/signing_in.js'
import { HOLDERS } from './holders.js'

/** Where a page's records are listed, if that is not the name before its `:id`. */
const LISTS = {
  '/admin/audit/': 'audit-events',
  '/admin/billing/plans/': 'fee-plans',
  '/admin/billing/runs/': 'billing-runs',
  '/admin/library/': 'library-items',
  '/admin/people/': 'users?role=STUDENT',
  '/help/': 'tickets',
  '/homework/': 'homework-assignments',
  '/quizzes/': 'quiz-attempts',
}

const WITHOUT_STYLES = {
  name: 'without-styles',
  enforce: 'pre',
  resolveId: (source) => (source.endsWith('.css') ? '\0no-styles' : undefined),
  load: (id) => (id === '\0no-styles' ? 'export default {}' : undefined),
}

async function loadPages() {
  const { runnerImport } = await import('vite')
  const alias = {
    '~client': join(PROJECT, 'client'),
    '~admin': join(PROJECT, 'admin/src'),
    '~portal': join(PROJECT, 'portal/src'),
  }
  const entry = join(import.meta.dirname, 'declarations.ts')
  const config = { root: PROJECT, resolve: { alias }, plugins: [WITHOUT_STYLES] }
  return (await runnerImport(entry, config)).module.PAGES
}

/** Every page that the two apps declare, as `{ path, holders }`: who may open it, by their rules. */
export function declaredPages(demo) {
  return oncePerRun('pages', async () => {
    const users = {}
    for (const holder of HOLDERS) {
      const { identifier, password } = loginOf(demo, holder)
      const api = new ApiClient(undefined, demo.url)
      await api.post('/login', { identifier, password })
      users[holder] = await api.get('/me')
    }

    return (await loadPages()).map(({ path, opensFor }) => ({
      path,
      holders: HOLDERS.filter((holder) => opensFor(users[holder])),
    }))
  })
}

/** Which of `paths` an address is. As in the router, a fixed segment wins over a parameter. */
export function pathOf(address, paths) {
  const [pathname] = address.split('?')
  return paths
    .toSorted((a, b) => a.split(':').length - b.split(':').length)
    .find((path) => new RegExp(`^${path.replaceAll(/:\w+/g, '[^/]+')}/?$`).test(pathname))
}

/** An address for a page that no link led to. There is none if the user has no such record. */
export async function addressFor(page, path, visited, paths) {
  if (!path.includes(':')) return path

  const [before, after] = path.split(':id')
  const sibling = visited.find((address) => pathOf(address, paths) === `${before}:id`)
  if (sibling) return sibling.split('?')[0] + after

  const list = LISTS[before] ?? before.split('/').at(-2)
  const response = await page.request.get(`/api/v1/${list}`)
  const id = response.ok() ? (await response.json()).data[0]?.id : undefined
  return id && before + id + after
}
