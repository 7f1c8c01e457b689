import { ChevronLeft } from 'lucide-react'
import { type ReactElement, type ReactNode, useEffect } from 'react'
import { Link } from 'react-router'
import { useHolds } from '~admin/shell/access'
import { UrlTabs } from './url_tabs'

type Props = {
  title: string
  /** Beside the title: a status, say. */
  badge?: ReactNode
  subtitle?: ReactNode
  back?: { to: string; label: string }
  actions?: ReactNode
  /** The record's id, for a History tab. A page with tabs of its own gives it to `UrlTabs`. */
  historyOf?: string
  children: ReactNode
}

export function Page({
  title,
  badge,
  subtitle,
  back,
  actions,
  historyOf,
  children,
}: Props): ReactElement {
  const hasHistory = useHolds('audit.read') && historyOf
  const content = <div className="stack">{children}</div>

  useEffect(() => {
    document.title = `${title} · AetherLearn`
  }, [title])

  return (
    <>
      {back && (
        <Link className="page-back" to={back.to}>
          <ChevronLeft size={16} aria-hidden /> {back.label}
        </Link>
      )}
      <div className="page-head">
        <div>
          <div className="page-title row">
            <h1>{title}</h1>
            {badge}
          </div>
          {subtitle && <p>{subtitle}</p>}
        </div>
        {actions && <div className="page-actions row">{actions}</div>}
      </div>
      {hasHistory ? (
        <UrlTabs tabs={[{ key: 'details', label: 'Details', content }]} historyOf={historyOf} />
      ) : (
        content
      )}
    </>
  )
}
