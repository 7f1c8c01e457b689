import type { ChainableContract } from '@adonisjs/lucid/types/querybuilder'
import { addDays, instantAt, isCalendarDate } from '../time/calendar.js'
import { isId, type JsonSchema } from '../validation/fields.js'

export type Filter = {
  /** Completes "… must be". */
  expects: string
  accepts(value: string): boolean
  /** One value, as the OpenAPI document describes it. */
  schema: JsonSchema
  /** Whether it takes several values, separated by commas, and matches any of them. */
  many: boolean
  apply(query: ChainableContract, values: string[]): unknown
}

/** A column to compare with, or a condition to add. */
type Target<Value> = string | ((query: ChainableContract, value: Value) => unknown)

function anyOf<Value extends string>(target: Target<Value>): Filter['apply'] {
  return (query, values) => {
    if (typeof target === 'string') return query.whereIn(target, values)
    for (const value of values) query.orWhere((part) => target(part, value as Value))
    return query
  }
}

function date(apply: (query: ChainableContract, value: string) => unknown): Filter {
  return {
    expects: 'a date written YYYY-MM-DD',
    accepts: isCalendarDate,
    schema: { type: 'string', format: 'date' },
    many: false,
    apply: (query, [value]) => apply(query, value!),
  }
}

export const filter = {
  id: (target: Target<string>): Filter => ({
    expects: 'an id',
    accepts: isId,
    schema: { type: 'string' },
    many: true,
    apply: anyOf(target),
  }),

  text: (target: Target<string>): Filter => ({
    expects: 'at most 254 characters',
    accepts: (value) => value.length <= 254,
    schema: { type: 'string', maxLength: 254 },
    many: true,
    apply: anyOf(target),
  }),

  oneOf: <Value extends string>(choices: readonly Value[], target: Target<Value>): Filter => ({
    expects: `one of: ${choices.join(', ')}`,
    accepts: (value) => choices.includes(value as Value),
    schema: { type: 'string', enum: [...choices] },
    many: true,
    apply: anyOf(target),
  }),

  /** True where the SQL `condition` holds. To use a partial index, give its `opposite` as that does. */
  flag: (condition: string, opposite = `(${condition}) is not true`): Filter => ({
    expects: 'true or false',
    accepts: (value) => value === 'true' || value === 'false',
    schema: { type: 'boolean' },
    many: false,
    apply: (query, [value]) => query.whereRaw(`(${value === 'true' ? condition : opposite})`),
  }),

  date,

  /** `from` and `to`, both inclusive, on a date column. */
  dateRange: (column: string): { from: Filter; to: Filter } => ({
    from: date((query, value) => query.where(column, '>=', value)),
    to: date((query, value) => query.where(column, '<=', value)),
  }),

  /** `from` and `to`, both inclusive, on an instant column or expression, by the centre's days. */
  dayRange: (column: string): { from: Filter; to: Filter } => ({
    from: date((query, value) => query.whereRaw(`${column} >= ?`, [instantAt(value)])),
    to: date((query, value) => query.whereRaw(`${column} < ?`, [instantAt(addDays(value, 1))])),
  }),
}
