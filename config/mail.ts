import { defineConfig } from '@adonisjs/mail'
import { SMTPTransport } from '@adonisjs/mail/transports/smtp'
import type { InferMailers, SMTPConfig } from '@adonisjs/mail/types'
import { createTransport, type TransportOptions } from 'nodemailer'
import { appUrl } from '#config/app'
import { hostOf, isThisMachine, StartupError } from '#runtime'
import env from '#start/env'

const PATIENCE_MS = 15_000

function smtpUrl(): URL | undefined {
  const text = env.get('SMTP_URL')
  if (!text) return undefined

  const url = URL.parse(text)
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol) || /%(?![\da-f]{2})/i.test(text)) {
    throw new StartupError('SMTP_URL must look like smtp://user:password@mail.example.org:587.')
  }
  return url
}

function sender(): string {
  const address = env.get('MAIL_FROM')
  if (!address) return `no-reply@${new URL(appUrl).hostname}`

  if (!/^[^\s@<>,;"]+@[^\s@<>,;"]+$/.test(address)) {
    throw new StartupError('MAIL_FROM must be an address alone, such as office@example.org.')
  }
  return address
}

/** With no `url`, nothing is sent. */
export const mailServer = { url: smtpUrl(), from: sender() }

function connection(url: URL): SMTPConfig {
  const { protocol, port, username, password } = url
  const host = hostOf(url)
  const secure = protocol === 'smtps:'

  return {
    host,
    port: Number(port) || (secure ? 465 : 587),
    secure,
    // A password never crosses the network unencrypted.
    requireTLS: Boolean(username) && !isThisMachine(host),
    auth: username
      ? { type: 'login', user: decodeURIComponent(username), pass: decodeURIComponent(password) }
      : undefined,
    connectionTimeout: PATIENCE_MS,
    greetingTimeout: PATIENCE_MS,
    socketTimeout: 2 * PATIENCE_MS,
  }
}

/** Connects and signs in, and sends nothing. */
export async function greetMailServer(): Promise<void> {
  await createTransport(connection(mailServer.url!) as TransportOptions).verify()
}

const mailConfig = defineConfig({
  default: 'smtp',
  mailers: { smtp: () => new SMTPTransport(connection(mailServer.url!)) },
})

export default mailConfig

declare module '@adonisjs/mail/types' {
  export interface MailersList extends InferMailers<typeof mailConfig> {}
}
