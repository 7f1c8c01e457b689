import string from '@adonisjs/core/helpers/string'
import type { Counts, Finding, ImportPreview } from '#integrations'

export function questionAsProblem({
  option,
  file,
  row,
  message,
  choices,
}: NonNullable<ImportPreview['question']>): Finding {
  const ways = choices
    .slice(0, 5)
    .map(({ value, example }) => `--${string.dashCase(option)} ${value.toLowerCase()} (${example})`)
  return { file, row, message: `${message} Settle it with ${ways.join(' or ')}.` }
}

export function inWords(counts: Counts): string {
  const parts = Object.entries(counts).filter(([, count]) => count > 0)
  return (
    parts
      .map(
        ([kind, count]) => `${count} ${string.noCase(count === 1 ? string.singular(kind) : kind)}`
      )
      .join(', ') || 'nothing'
  )
}

export function rowsInWords(rows: number[]): string {
  if (rows.length === 0) return ''
  return `, ${rows.length === 1 ? 'row' : 'rows'} ${rows.slice(0, 5).join(', ')}${rows.length > 5 ? ` and ${rows.length - 5} more` : ''}`
}

export function problemInWords({ file, row, column, value, message }: Finding): string {
  const place = [file, row && `row ${row}`, column, value && JSON.stringify(value)]
  return `${place.filter(Boolean).join(', ')}: ${message}`
}
