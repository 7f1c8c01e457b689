import { BaseSchema } from '@adonisjs/lucid/schema'

export default class extends BaseSchema {
  async up(): Promise<void> {
    this.schema.raw(`
      alter table payments add number integer;

      update payments set number = numbered.number from (
        select id, row_number() over (partition by centre_id order by created_at, id) as number
        from payments where method <> 'BROUGHT_FORWARD'
      ) as numbered where numbered.id = payments.id;
      insert into counters (centre_id, name, value)
        select centre_id, 'receipt', max(number) from payments where number is not null group by centre_id;

      -- Credit that is brought forward was received elsewhere, so it takes no number here.
      alter table payments
        add unique (centre_id, number),
        add check ((number is null) = (method = 'BROUGHT_FORWARD'));
      create trigger number_is_fixed before update on payments for each row
        when (old.number is distinct from new.number) execute function refuse_change();
    `)
  }
}
