import type { ReactElement } from 'react'
import type { UserData } from '#core'
import { DocumentGrid } from './document_grid'

export default function StudentDocuments({ person }: { person: UserData }): ReactElement {
  return <DocumentGrid of={{ studentId: person.id }} />
}
