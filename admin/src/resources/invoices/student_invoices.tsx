import type { ReactElement } from 'react'
import type { UserData } from '#core'
import { useHolds } from '~admin/shell/access'
import { NewInvoice } from './form'
import { InvoiceGrid } from './invoice_grid'

export default function StudentInvoices({ person }: { person: UserData }): ReactElement {
  const add = useHolds('invoices.draft') && !person.archived && <NewInvoice studentId={person.id} />
  return <InvoiceGrid studentId={person.id} buttons={add} />
}
