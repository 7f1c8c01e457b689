import { declaredMessage } from '#shared'
import type MessageTemplate from './message_template.js'
import { sampleOf, valueNames, type Wording, writer } from './wording.js'

export type TemplateData = Wording & {
  /** These two are `null` while the centre uses the standard wording. */
  id: string | null
  version: number | null
  name: string
  label: string
  /** The subject, with example names and figures in it. */
  exampleSubject: string
  standard: Wording
  values: string[]
}

export function templateData(name: string, own?: MessageTemplate): TemplateData {
  const { label, subject, body } = declaredMessage(name)

  return {
    id: own?.id ?? null,
    version: own?.version ?? null,
    name,
    label,
    subject: own?.subject ?? subject,
    body: own?.body ?? body,
    exampleSubject: writer({ subject: own?.subject ?? subject, body: '' })(sampleOf(name)).title,
    standard: { subject, body },
    values: valueNames(name),
  }
}
