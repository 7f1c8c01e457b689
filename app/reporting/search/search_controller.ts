import type { HttpContext } from '@adonisjs/core/http'
import { type Answer, answer, enumValue } from '#shared'
import { search, type SearchResult } from './search.js'
import { SEARCH_TYPES } from './search_types.js'
import { searchValidator } from './search_validator.js'

export default class SearchController {
  async index({ request }: HttpContext): Promise<Answer<SearchResult[]>> {
    const { q = '', type, perType = 10 } = await request.validateUsing(searchValidator)
    const types = SEARCH_TYPES.filter((each) => type?.includes(enumValue(each)) ?? true)
    return answer(await search(q, types, perType))
  }
}
