import type { OpenPdf } from '#shared'

/** Enough to read small print when zoomed in. */
const PAGE_PIXELS = 2000

export async function pdfPageAsJpeg(
  pdf: OpenPdf,
  page: number,
  longestSide = PAGE_PIXELS
): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const { data, ...raw } = await pdf.image(page, { longestSide })
  return sharp(data, { raw }).jpeg({ quality: 85 }).toBuffer()
}

export async function pictureAsJpeg(picture: Buffer, longestSide = PAGE_PIXELS): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  return sharp(picture)
    .resize(longestSide, longestSide, { fit: 'inside', withoutEnlargement: true })
    .flatten({ background: 'white' })
    .jpeg({ quality: 85 })
    .toBuffer()
}
