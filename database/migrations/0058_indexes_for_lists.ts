import { BaseSchema } from '@adonisjs/lucid/schema'

export default class extends BaseSchema {
  async up(): Promise<void> {
    this.schema.raw(`
      create index tickets_open on tickets (centre_id, created_at) where resolved_at is null;
      create index invoices_drafts on invoices (centre_id, created_at) where status = 'DRAFT';
      create index catch_ups_by_due_date on catch_ups (centre_id, due_on, id)
        where withdrawn_at is null;
      create index users_by_full_name on users (centre_id, role, (first_name || ' ' || last_name), id);
      create index sessions_by_end on sessions (centre_id, ends_at);
      -- A register that was saved before the start may hold only the students excused ahead.
      create index sessions_register_open on sessions (centre_id, starts_at)
        where status = 'SCHEDULED' and (register_taken_at is null or register_taken_at < starts_at);
    `)
  }
}
