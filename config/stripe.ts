import { hostOf, isThisMachine, StartupError } from '#runtime'
import env from '#start/env'

function apiAddress(): { host: string; port: number; protocol: 'http' | 'https' } {
  const url = new URL(env.get('STRIPE_API_URL') ?? 'https://api.stripe.com')
  const isSecure = url.protocol === 'https:'
  const host = hostOf(url)
  const isLocal = isThisMachine(host)

  if (!isLocal && env.get('NODE_ENV') === 'test')
    throw new StartupError('Tests must set STRIPE_API_URL to a stand-in on this machine.')
  // Every request carries a centre's secret key.
  if (!isLocal && !isSecure) {
    throw new StartupError('STRIPE_API_URL must start with https://, unless it is on this machine.')
  }
  return {
    host,
    port: Number(url.port) || (isSecure ? 443 : 80),
    protocol: isSecure ? 'https' : 'http',
  }
}

export default { ...apiAddress(), timeout: 15_000, maxNetworkRetries: 1, telemetry: false }
