import { BaseSchema } from '@adonisjs/lucid/schema'

export default class extends BaseSchema {
  async up(): Promise<void> {
    this.schema.raw(`
      alter table homework_assignments rename column extended_to to extended_due_on;
      alter table webhooks rename column failing_since to first_failed_at;

      update document_pages set annotations = (
        select jsonb_agg(each || jsonb_build_object('kind', upper(each ->> 'kind')) order by place)
        from jsonb_array_elements(annotations) with ordinality as drawn (each, place)
      ) where annotations <> '[]';

      update imports set options = options || jsonb_build_object('dateOrder', upper(options ->> 'dateOrder'))
      where options ->> 'dateOrder' is not null;

      update webhook_deliveries set attempts = (
        select jsonb_agg(each - 'at' || jsonb_build_object('attemptedAt', each -> 'at') order by place)
        from jsonb_array_elements(attempts) with ordinality as made (each, place)
      ) where attempts <> '[]';
    `)
  }
}
