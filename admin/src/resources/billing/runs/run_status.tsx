import type { ReactElement } from 'react'
import type { BillingRunData, RunItemStatus, RunStatus } from '#finance'
import { Status, type Tone } from '~admin/kit/status'
import { counted } from '~client/labels'

const RUN_STATUSES: Record<RunStatus, [string, Tone]> = {
  PREPARING: ['Working it out', 'info'],
  READY: ['To confirm', 'warn'],
  ISSUING: ['Issuing', 'info'],
  DONE: ['Finished', 'good'],
}

export const ITEM_STATUS_LABELS: Record<RunItemStatus, string> = {
  PLANNED: 'To issue',
  LEFT_OUT: 'Left out',
  ISSUED: 'Issued',
  ALREADY_BILLED: 'No longer due',
  CHANGED: 'Changed since preview',
  TOO_LARGE: 'Too large',
}

export function runStatus({ status }: BillingRunData): ReactElement {
  const [label, tone] = RUN_STATUSES[status]
  return <Status tone={tone}>{label}</Status>
}

export function invoicesInWords(count: number): string {
  return counted(count, 'invoice')
}
