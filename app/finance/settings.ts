import { field, type Setting } from '#shared'

export const settings = {
  legalName: {
    default: '',
    schema: field.line(200).nullable(),
    group: 'Money',
    label: 'Legal name on invoices',
    help: 'If empty, the centre’s name is used. Invoices already issued keep what they had.',
  },
  legalAddress: {
    default: '',
    schema: field.line(500).nullable(),
    group: 'Money',
    label: 'Address on invoices',
    help: 'On one line, with commas between the parts.',
  },
  taxNumber: {
    default: '',
    schema: field.line(50).nullable(),
    group: 'Money',
    label: 'Tax number on invoices',
    help: 'Such as a VAT or GST number.',
  },
} satisfies Record<string, Setting>

declare module '#app/shared/modules/declarations' {
  interface CentreSettings extends Record<keyof typeof settings, string> {}
}
