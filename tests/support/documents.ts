import { formWith } from './files.js'
import { aPdfOf } from './sample_pdfs.js'

/** The body of an upload: a PDF of two pages, unless `bytes` are given. */
export async function documentForm({ bytes = undefined, name = 'Report.pdf', ...values } = {}) {
  const form = formWith(bytes ?? (await aPdfOf([{ text: 'First page' }, { text: 'Second' }])), name)
  for (const [key, value] of Object.entries(values)) form.set(key, String(value))
  return form
}

export async function addDocument(member, values = {}) {
  return member.post('/documents', await documentForm(values))
}

export const TICK = { kind: 'TICK', colour: '#0000ff', size: 20, points: [280, 200, 320, 200] }
