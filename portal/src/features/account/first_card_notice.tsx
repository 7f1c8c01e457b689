import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Notice } from '~portal/ui/notice'
import type { Child } from '../children/use_children'

/** Consent alone does not let a child in, so this says what comes next. */
export function FirstCardNotice({ child }: { child: Child }): ReactNode {
  const { id, firstName, hasPassword, awaitsConsent, archived, blocked } = child
  if (hasPassword !== false || awaitsConsent || archived || blocked) return null

  return (
    <Notice>
      {firstName} has no password yet.{' '}
      <Link to={`/children/${id}/sign-in-card`}>Make a sign-in card</Link>
    </Notice>
  )
}
