// Loaded by Vite, which gathers the apps' declarations as it does for the browser.
import { passes } from '~admin/shell/access'
import { pages } from '~admin/shell/resources'
import { FEATURES } from '~portal/features'
import { audienceOf } from '~portal/shell/portal_page'

const inConsole = pages.map(({ path, needs }) => ({
  path: `/admin${path}`.replace(/\/$/, ''),
  opensFor: (me) => me.home !== '/' && passes(me, needs),
}))

const inPortal = FEATURES.flatMap((feature) => feature.pages ?? []).map(
  ({ path, audience, needs }) => ({
    path,
    opensFor: (me) =>
      audience.includes(audienceOf(me)) && (!needs || me.permissions.includes(needs)),
  })
)

export const PAGES = [...inConsole, ...inPortal]
