import { encode } from 'uqr'

export type QrOptions = { ecc?: 'L' | 'M' | 'Q' | 'H'; minVersion?: number }

/**
 * The code as one SVG path on a square of `size` modules, y downwards. The square includes the four
 * modules of white that a reader needs on each side.
 */
function qrPath(text: string, options: QrOptions = {}): { size: number; path: string } {
  const { size, data } = encode(text, { ecc: 'Q', border: 4, ...options })
  const runs = data.flatMap((row, y) =>
    [...row.map(Number).join('').matchAll(/1+/g)].map(
      ({ 0: { length }, index }) => `M${index} ${y}h${length}v1h-${length}z`
    )
  )
  return { size, path: runs.join('') }
}

export function qrSvg(text: string, options?: QrOptions): string {
  const { size, path } = qrPath(text, options)
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size} ${size}"><path fill="#fff" d="M0 0h${size}v${size}H0z"/><path d="${path}"/></svg>`
}
