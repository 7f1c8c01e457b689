import { BaseTransformer } from '@adonisjs/core/transformers'
import type ApiToken from './api_token.js'

export type ApiTokenData = {
  id: string
  name: string
  expiresAt: string
  expired: boolean
  lastUsedAt: string | null
  createdAt: string
}

export default class ApiTokenTransformer extends BaseTransformer<ApiToken> {
  toObject(): ApiTokenData {
    const { id, name, expiresAt, lastUsedAt, createdAt } = this.resource
    return {
      id,
      name,
      expiresAt: expiresAt.toISOString(),
      expired: expiresAt <= new Date(),
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
      createdAt: createdAt.toISOString(),
    }
  }
}
