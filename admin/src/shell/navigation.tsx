import { type TreeMenuItem, useMenu } from '@refinedev/core'
import { ChevronDown, House } from 'lucide-react'
import { type ReactElement, useState } from 'react'
import { Link, NavLink, useLocation } from 'react-router'
import { useMe } from '~client/identity'
import { MENU_GROUPS } from './resource'

/** A menu that is longer than this shows one group at a time. */
const LONGEST_UNFOLDED = 16

export function Brand(): ReactElement {
  const { centre } = useMe()
  return (
    <Link className="brand" to="/">
      {centre.logoUrl ? (
        <img className="brand-logo" src={centre.logoUrl} alt="" />
      ) : (
        <span className="brand-mark" aria-hidden>
          {[...centre.name][0]}
        </span>
      )}
      <span className="brand-name">{centre.name}</span>
    </Link>
  )
}

export function Navigation({ onChoose }: { onChoose?: () => void }): ReactElement {
  const { menuItems } = useMenu()
  const [open, setOpen] = useOpenGroup(menuItems)
  const folds = menuItems.length > LONGEST_UNFOLDED

  const linksIn = (group?: string): ReactElement[] =>
    menuItems
      .filter(({ meta }) => meta?.group === group)
      .map(({ key, route, icon, label }) => (
        <NavLink key={key} to={route!} onClick={onChoose}>
          {icon} {label}
        </NavLink>
      ))

  return (
    <nav className="navigation" aria-label="Main">
      <NavLink to="/" end onClick={onChoose}>
        <House size={18} aria-hidden /> Home
      </NavLink>
      {linksIn()}

      {MENU_GROUPS.filter((group) => linksIn(group).length > 0).map((group) => (
        <div key={group} role="group" aria-label={group}>
          {folds ? (
            <button
              type="button"
              className="navigation-fold"
              aria-label={`${group} pages`}
              aria-expanded={group === open}
              onClick={() => setOpen(group === open ? undefined : group)}
            >
              {group} <ChevronDown size={16} aria-hidden />
            </button>
          ) : (
            <div className="navigation-group" aria-hidden>
              {group}
            </div>
          )}
          <div hidden={folds && group !== open}>{linksIn(group)}</div>
        </div>
      ))}
    </nav>
  )
}

/** It follows the page, and stays as it is on a page that belongs to no group. */
function useOpenGroup(items: TreeMenuItem[]): [string | undefined, (group?: string) => void] {
  const { pathname } = useLocation()
  const current: string | undefined = items.find(({ route }) =>
    `${pathname}/`.startsWith(`${route}/`)
  )?.meta?.group

  const [state, setState] = useState({
    pathname,
    open: current ?? (MENU_GROUPS[0] as string | undefined),
  })
  if (state.pathname !== pathname) setState({ pathname, open: current ?? state.open })
  return [state.open, (open) => setState({ pathname, open })]
}
