import { FlaskConical } from 'lucide-react'
import { type ReactElement, Suspense, useEffect, useRef } from 'react'
import { useLocation, useRoutes } from 'react-router'
import { useMe } from '~client/identity'
import { Avatar } from '~portal/ui/avatar'
import { CrashGuard } from '~portal/ui/crash_guard'
import { NotFound } from '~portal/ui/not_found'
import { Loading } from '~portal/ui/states'
import { useCentreColour } from '~portal/ui/use_centre_colour'
import { SiteName } from '~portal/ui/use_title'
import { Menu } from './menu'
import type { PortalPage } from './portal_page'
import styles from './shell.module.css'

export function Shell({ pages }: { pages: PortalPage[] }): ReactElement {
  const { centre, home } = useMe()
  const { pathname } = useLocation()
  const page = useRoutes([...pages, { path: '*', Component: NotFound }])
  const main = useRef<HTMLElement>(null)
  const shownPath = useRef(pathname)

  useCentreColour(centre.colour)

  // As a full page load would: start at the top, for the eye and for a screen reader.
  useEffect(() => {
    if (shownPath.current === pathname) return
    shownPath.current = pathname
    main.current?.focus({ preventScroll: true })
    scrollTo(0, 0)
  }, [pathname])

  return (
    <SiteName value={centre.name}>
      <div className={styles.shell}>
        <a className={styles.skip} href="#content">
          Skip to content
        </a>
        <header className={styles.header}>
          <div className={styles.centre}>
            {centre.logoUrl ? <img src={centre.logoUrl} alt="" /> : <Avatar name={centre.name} />}
            <strong>{centre.name}</strong>
          </div>
          <Menu pages={pages} />
          {home !== '/' && (
            <a className={styles.console} href={home}>
              Staff console
            </a>
          )}
        </header>
        <main ref={main} id="content" tabIndex={-1} className={styles.main}>
          {centre.isDemo && (
            <p className={styles.demo}>
              <FlaskConical size={16} />
              This is a fictional demo. Nobody here is real.
            </p>
          )}
          <CrashGuard key={pathname}>
            <Suspense fallback={<Loading />}>{page}</Suspense>
          </CrashGuard>
        </main>
      </div>
    </SiteName>
  )
}
