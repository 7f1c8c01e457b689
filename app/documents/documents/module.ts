import { type Grant, type ModuleDeclaration, recordKind } from '#shared'
import { extractText } from '../versions/extract_text.js'
import { documentMessages } from './announce.js'
import type Document from './document.js'
import { reachableDocuments } from './document_policy.js'
import { concealedDocuments, eraseAttachedDocuments, personalData } from './personal_data.js'
import { documentRoutes } from './routes.js'

const STAFF = {
  centre: ['CENTER_ADMIN', 'CENTER_SUPERVISOR'],
  assigned: ['TEACHER', 'ASSESSOR'],
} as const

const permissions = {
  'documents.read': {
    label: 'See documents',
    ...STAFF,
    children: ['PARENT'],
    // For these members of staff, that is what is shared on a ticket that they raised.
    own: ['STUDENT', 'FINANCE_ADMIN', 'IT_MANAGER', 'RECEPTIONIST'],
  },
  'documents.create': { label: 'Add documents', ...STAFF, children: ['PARENT'] },
  'documents.manage': { label: 'Annotate and share documents, and see staff-only ones', ...STAFF },
} satisfies Record<string, Grant>

const records = {
  document: recordKind<typeof Document>({
    label: 'Document',
    permission: 'documents.read',
    reachableBy: reachableDocuments,
    title: ({ title }) => title,
    studentId: ({ studentId }) => studentId,
    path: '/documents',
  }),
}

export const documentsModule: ModuleDeclaration = {
  name: 'documents',
  permissions,
  records,
  routes: documentRoutes,
  listeners: [extractText],
  messages: documentMessages,
  personalData,
  eraseTraces: eraseAttachedDocuments,
  recordNames: {
    document_versions: '(select title from documents where documents.id = document_id)',
  },
  // It builds on what the other modules conceal, which is known only once all are declared.
  get concealed(): string[] {
    return concealedDocuments()
  },
}

declare module '#app/shared/modules/declarations' {
  interface PermissionNames extends Record<keyof typeof permissions, true> {}
}

declare module '#app/shared/records/record_kind' {
  interface RecordTypes extends Record<keyof typeof records, true> {}
}
