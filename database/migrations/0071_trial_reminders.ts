import { BaseSchema } from '@adonisjs/lucid/schema'

export default class extends BaseSchema {
  async up(): Promise<void> {
    this.schema.raw(`
      -- The time that the family was told, so that a session which moves is announced afresh.
      alter table trials add reminded_for timestamptz;
    `)
  }
}
