import config from '#config/files'
import { invalid } from '../http/refusals.js'

/** Encodes the picture again, upright. That drops its metadata, where the location is kept. */
export async function cleanImage(
  source: string | Buffer,
  field: string,
  longest?: number
): Promise<Buffer> {
  const { default: sharp } = await import('sharp')
  const image = sharp(source, { autoOrient: true, limitInputPixels: config.mostPixels })
  if (longest) image.resize(longest, longest, { fit: 'inside', withoutEnlargement: true })

  return image
    .jpeg({ quality: 90, force: false })
    .webp({ quality: 90, force: false })
    .toBuffer()
    .catch(() => {
      const limit = `${config.mostPixels / 1e6} megapixels`
      throw invalid(field, `This picture is damaged, or has more than ${limit}.`)
    })
}
