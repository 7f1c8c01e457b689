import string from '@adonisjs/core/helpers/string'
import type { HttpContext } from '@adonisjs/core/http'
import vine from '@vinejs/vine'
import { type Answer, answer, column, field, ROLE_TEMPLATES, ROLES, sendRows } from '#shared'
import { type MatrixRow, permissionMatrix } from './matrix.js'

const HOLDERS = [...ROLES, ...ROLE_TEMPLATES]

const matrixQuery = vine.create({
  q: field.text(200).optional(),
  holder: vine.enum(HOLDERS).optional(),
  format: vine.enum(['csv', 'xlsx'] as const).optional(),
})

export default class PermissionsController {
  async index(ctx: HttpContext): Promise<Answer<MatrixRow[]>> {
    // The query parser splits at commas.
    const asked = ctx.request.qs()
    const words = Array.isArray(asked.q) ? asked.q.join(',') : asked.q
    const { q = '', holder, format } = await matrixQuery.validate({ ...asked, q: words })
    const rows = permissionMatrix().filter(
      ({ name, label, reach }) =>
        `${name} ${label}`.toLowerCase().includes(q.toLowerCase()) &&
        (!holder || reach[holder].length > 0)
    )
    if (!format) return answer(rows)

    const columns = [
      column.text<MatrixRow>('Permission', ({ name }) => name),
      column.text<MatrixRow>('Allows', ({ label }) => label),
      ...(holder ? [holder] : HOLDERS).map((each) =>
        column.text<MatrixRow>(inWords(each), ({ reach }) =>
          reach[each].map((over) => inWords(over === 'CENTRE' ? 'all' : over)).join(', ')
        )
      ),
    ]
    return sendRows(ctx, { name: 'roles', format, columns }, rows)
  }
}

function inWords(constant: string): string {
  return string
    .sentenceCase(string.noCase(constant))
    .replace('Center', 'Centre')
    .replace(/^It /, 'IT ')
}
