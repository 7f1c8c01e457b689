/** In millimetres. The order is part of every printed code, so it may only be added to. */
export const SHAPES = [
  { paper: 'a4', width: 210, height: 297 },
  { paper: 'a4', width: 297, height: 210 },
  { paper: 'us-letter', width: 215.9, height: 279.4 },
  { paper: 'us-letter', width: 279.4, height: 215.9 },
] as const

export const CODE_MM = 14
/** From the paper's edge. Few printers reach closer. */
const CODE_INSET_MM = 8
/** Clockwise from the top left, so opposite corners are two apart. */
export const CORNERS = [0, 1, 2, 3]
export const MOST_PAGES = 20

export type Point = { x: number; y: number }

/** What one printed code says. The token alone stands for the student and the homework. */
export type PageCode = { token: string; number: number; shape: number; corner: number }

/** 27 digits, which is all that the smallest QR code holds while a quarter of it may be lost. */
export function writeCode({ token, number, shape, corner }: PageCode): string {
  return String(number * 16 + shape * 4 + corner).padStart(3, '0') + token
}

export function readCode(text: string): PageCode | undefined {
  if (!/^\d{27}$/.test(text)) return undefined
  const place = Number(text.slice(0, 3))
  return { token: text.slice(3), number: place >> 4, shape: (place >> 2) % 4, corner: place % 4 }
}

/** Where a code is on the paper: its own four corners, clockwise from its top left. */
export function squareOf({ shape, corner }: Pick<PageCode, 'shape' | 'corner'>): Point[] {
  const { width, height } = SHAPES[shape]!
  const isRight = (each: number): boolean => each === 1 || each === 2
  const left = isRight(corner) ? width - CODE_INSET_MM - CODE_MM : CODE_INSET_MM
  const top = corner > 1 ? height - CODE_INSET_MM - CODE_MM : CODE_INSET_MM

  return CORNERS.map((each) => ({
    x: left + (isRight(each) ? CODE_MM : 0),
    y: top + (each > 1 ? CODE_MM : 0),
  }))
}
