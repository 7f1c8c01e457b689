import type { IncomingMessage, ServerResponse } from 'node:http'
import { defineConfig } from '@adonisjs/core/http'
import proxyAddr from 'proxy-addr'
import { StartupError } from '#runtime'
import env from '#start/env'

export const appKey = process.env.APP_KEY as string
export const appUrl = env.get('APP_URL')
export const usesHttps = appUrl.startsWith('https:')

function trustedProxies(): (address: string, distance: number) => boolean {
  try {
    return proxyAddr.compile(
      env
        .get('TRUSTED_PROXIES', '')
        .split(/[\s,]+/)
        .filter(Boolean)
    )
  } catch {
    throw new StartupError('TRUSTED_PROXIES must list addresses or ranges, such as 127.0.0.1.')
  }
}

export const http = defineConfig({
  generateRequestId: false,
  allowMethodSpoofing: false,
  useAsyncLocalStorage: false,
  trustProxy: trustedProxies(),
  router: { matcher: 'tree', precedence: 'registration' },
  // Longer than any client or proxy keeps an idle connection, or it could reuse one as it closed.
  keepAliveTimeout: 95_000,
  // An address that cannot be decoded never reaches the router, or the exception handler.
  onBadUrl(_request: IncomingMessage, response: ServerResponse): void {
    const body = {
      success: false,
      error: 'This address is not valid.',
      code: 'NOT_FOUND',
      details: [],
    }
    response.writeHead(404, { 'Content-Type': 'application/json' }).end(JSON.stringify(body))
  },
  cookie: { path: '/', httpOnly: true, secure: usesHttps, sameSite: 'lax' },
})
