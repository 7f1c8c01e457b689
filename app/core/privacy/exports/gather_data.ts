import { concealedIds, isId, registry, sql } from '#shared'
import { phoneKey, withoutContactsOf } from '../../families/contact_details.js'
import type User from '../../users/user.js'
import { currentUser } from '../../users/user.js'
import { type Holding, holdings } from '../holdings/holdings.js'
import { type SchemaColumn, schemaColumns } from '../holdings/schema_columns.js'
import { mapStrings } from '../holdings/map_strings.js'
import { inWords, labelOf } from './in_words.js'

type Row = Record<string, unknown>
type Schema = Map<string, SchemaColumn[]>

export type Fact = { label: string; value: string }
export type DataSection = { title: string; records: Fact[][] }

/** One declaration's rows: as they are stored, and in words. */
export type Gathered = DataSection & { rows: Row[]; fileIds: string[] }

const NEVER_EXPORTED = /hash$|secret|password|token|version$|^centre_id$/

/** Everything held about a person, from the modules' declarations. */
export async function gatherData(person: User): Promise<Gathered[]> {
  const schema = await schemaColumns()
  const hide = await contactHider(person)
  const concealed = await concealedIds()
  const sections: Gathered[] = []

  for (const holding of holdings().filter(({ title }) => title !== null)) {
    const columns = schema
      .get(holding.table)!
      .filter(({ name }) => !NEVER_EXPORTED.test(name) && !holding.withheld?.includes(name))
      .filter(({ type }) => type !== 'tsvector')
    const held = await sql<{ row: Row; names: Row }>(selectSql(holding, columns, schema), {
      people: [person.id],
      viewerId: currentUser().id,
    })
    const found = held.filter(({ row }) => !mentions(row, concealed))
    if (found.length === 0) continue

    const visible = mapStrings(found, hide)
    sections.push({
      title: holding.title!,
      rows: visible.map(({ row }) => row),
      fileIds: found.flatMap(({ row }) => (holding.file && (row[holding.file] as string)) || []),
      records: visible.map(({ row, names }) => factsOf({ ...row, ...names }, holding, columns)),
    })
  }

  // The profile leads, though the modules beneath core declare before it.
  return sections.toSorted((a, b) => Number(isProfile(b, person)) - Number(isProfile(a, person)))
}

function mentions(row: Row, ids: string[]): boolean {
  const text = JSON.stringify(row)
  return ids.some((id) => text.includes(id))
}

function isProfile({ rows }: Gathered, person: User): boolean {
  return rows[0]!.id === person.id
}

function selectSql(holding: Holding, columns: SchemaColumn[], schema: Schema): string {
  const { table, where, exportedWhere = 'true' } = holding
  const values = columns.map(({ name }) => `'${name}', held."${name}"`)
  const names = columns.flatMap(({ name, target }) => {
    const naming = target && namingSql(target, schema)
    return naming ? `'${name}', (select ${naming} from "${target}" where id = held."${name}")` : []
  })
  const isDated = schema.get(table)!.some(({ name }) => name === 'created_at')

  return `select json_build_object(${values.join(', ')}) as row,
            json_build_object(${names.join(', ')}) as names
          from "${table}" as held where ${where} and (${exportedWhere})
          ${isDated ? 'order by created_at desc' : ''}`
}

function namingSql(table: string, schema: Schema): string | undefined {
  const declared = registry.modules.find(({ recordNames }) => recordNames?.[table])
  return (
    declared?.recordNames![table] ??
    schema.get(table)?.find(({ name }) => name === 'name' || name === 'title')?.name
  )
}

function factsOf(row: Row, holding: Holding, columns: SchemaColumn[]): Fact[] {
  return columns
    .filter(({ name }) => holding.isPart || name !== holding.column)
    .flatMap((column) => {
      const label = labelOf(column.name, holding.labels)
      const value = label && inWords(column, row[column.name])
      return value ? { label, value } : []
    })
}

/** Declarations withhold the columns that hold contact details. This catches them in free text. */
async function contactHider(person: User): Promise<(text: string) => string> {
  await person.load('guardians')
  const viewer = currentUser()
  const others = person.guardians.map(({ email, phone }) => ({
    email: email === viewer.email ? null : email,
    phone: phoneKey(phone) === phoneKey(viewer.phone) ? null : phone,
  }))

  return (text) => (isId(text) ? text : withoutContactsOf(others, text, '[withheld]'))
}
