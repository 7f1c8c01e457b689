/** A stray `%` is left as it is. */
export function percentDecoded(text: string): string {
  return text.replaceAll(/(?:%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll('%', ''), 'hex')
    const decoded = bytes.toString()
    return (decoded.includes('\uFFFD') ? bytes.toString('latin1') : decoded).replaceAll('\0', '')
  })
}
