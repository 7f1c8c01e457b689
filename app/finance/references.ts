type Series = 'INV' | 'CN' | 'RCT'

/** A document's number as people quote it, such as INV-0042. */
export function referenceOf(series: Series, number: number): string {
  return `${series}-${String(number).padStart(4, '0')}`
}

/** The same in SQL, for the row's `number`. Left to itself, `lpad` would cut a longer one short. */
export function referenceSql(series: Series): string {
  return `'${series}-' || lpad(number::text, greatest(4, length(number::text)), '0')`
}
