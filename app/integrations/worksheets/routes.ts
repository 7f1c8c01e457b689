import { route } from '#shared'

const WorksheetsController = () => import('#app/integrations/worksheets/worksheets_controller')
const WorksheetPages = () => import('#app/integrations/worksheets/worksheet_pages_controller')

export function worksheetRoutes(): void {
  const marking = 'marking.manage'
  route.get('homework/:id/worksheet', [WorksheetsController, 'show'], marking)
  route.put('homework/:id/worksheet', [WorksheetsController, 'prepare'], marking)
  route.get('worksheets/:id/pdf', [WorksheetsController, 'print'], marking)
  route.post('worksheets/:id/revocation', [WorksheetsController, 'revoke'], marking)
  route.post('worksheets/:id/piles', [WorksheetsController, 'upload'], marking, { upload: 'media' })
  route.delete('worksheets/:id/set-aside', [WorksheetsController, 'discardSetAside'], marking)

  route.get('waiting-pages', [WorksheetPages, 'waiting'], marking)
  route.put('worksheet-pages/:id/placement', [WorksheetPages, 'assign'], marking)
  route.delete('worksheet-pages/:id/placement', [WorksheetPages, 'takeBack'], marking)
  route.put('worksheet-pages/:id/annotations', [WorksheetPages, 'annotate'], marking)
  route.delete('worksheet-pages/:id', [WorksheetPages, 'destroy'], marking)

  route.get('homework-assignments/:id/pages', [WorksheetPages, 'index'], 'homework.read')
  route.get('homework-assignments/:id/pages/pdf', [WorksheetPages, 'download'], 'homework.read')
}
