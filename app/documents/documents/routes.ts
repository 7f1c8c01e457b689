import { route } from '#shared'

const DocumentsController = () => import('#app/documents/documents/documents_controller')
const DocumentLabelsController = () => import('#app/documents/labels/document_labels_controller')
const DocumentVersionsController = () =>
  import('#app/documents/versions/document_versions_controller')

export function documentRoutes(): void {
  const [upload, read, manage] = [{ upload: true }, 'documents.read', 'documents.manage'] as const

  route.get('documents', [DocumentsController, 'index'], read)
  route.post('documents', [DocumentsController, 'store'], 'documents.create', upload)
  route.get('documents/:id', [DocumentsController, 'show'], read)
  route.patch('documents/:id', [DocumentsController, 'update'], manage)
  route.delete('documents/:id', [DocumentsController, 'destroy'], 'documents.create')
  route.post('documents/:id/purge', [DocumentsController, 'purge'], manage)
  route.post('documents/:id/versions', [DocumentsController, 'addVersion'], manage, upload)

  route.get('documents/:id/label', [DocumentLabelsController, 'print'], manage)
  route.get('documents/:id/code', [DocumentLabelsController, 'show'], manage)
  route.post('documents/:id/code', [DocumentLabelsController, 'store'], manage)
  route.delete('documents/:id/code', [DocumentLabelsController, 'destroy'], manage)

  const version = 'document-versions/:id'
  route.get(`${version}/file`, [DocumentVersionsController, 'file'], read)
  route.get(`${version}/thumbnail`, [DocumentVersionsController, 'thumbnail'], read)
  route.get(`${version}/picture`, [DocumentVersionsController, 'picture'], read)
  route.get(`${version}/annotations`, [DocumentVersionsController, 'annotations'], read)
  route.put(`${version}/annotations`, [DocumentVersionsController, 'annotate'], manage)
  route.get(`${version}/annotated-copy`, [DocumentVersionsController, 'annotatedCopy'], read)
}
