import { BaseSchema } from '@adonisjs/lucid/schema'

export default class extends BaseSchema {
  async up(): Promise<void> {
    this.schema.raw(`
      -- A report reads each of its weeks or months by itself.
      create index invoices_by_issue_date on invoices (centre_id, issued_on);
      create index invoices_voided on invoices (centre_id) where status = 'VOID';
      create index credit_notes_by_issue_date on credit_notes (centre_id, issued_on);
      create index enquiries_by_date on enquiries (centre_id, created_at);
    `)
  }
}
