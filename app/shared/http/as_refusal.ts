import { errors as vineErrors } from '@vinejs/vine'
import { registry } from '../modules/registry.js'
import {
  conflict,
  type FieldProblem,
  forbidden,
  notFound,
  notSignedIn,
  Refusal,
} from './refusals.js'

type Thrown = {
  code?: string
  status?: number
  constraint?: string
  message?: string
  name?: string
}

const UNAVAILABLE = /^(ECONNREFUSED|ECONNRESET|EPIPE|57P0\d|08\w{3}|53300)$/
const CONNECTION_LOST =
  /Connection terminated|Timeout acquiring a connection|max retries per request/i

/** The refusal that an error stands for, or nothing if it is a fault of ours. */
export function asRefusal(error: unknown): Refusal | undefined {
  if (error instanceof Refusal) return error
  if (error instanceof vineErrors.E_VALIDATION_ERROR) return fromValidation(error.messages)

  const thrown = (error ?? {}) as Thrown
  return fromDatabase(thrown) ?? fromFramework(thrown)
}

function fromValidation(messages: FieldProblem[]): Refusal {
  const details = messages.map(({ field, message }) => ({ field, message }))
  return new Refusal(422, 'VALIDATION_FAILED', details[0]!.message, details)
}

function fromDatabase({ code = '', constraint = '', message = '' }: Thrown): Refusal | undefined {
  const known = registry.constraints.get(constraint)
  if (known) {
    const details = known.field ? [{ field: known.field, message: known.message }] : []
    return new Refusal(known.status, known.code, known.message, details)
  }

  if (code === '23505' || code === '23P01') return conflict('DUPLICATE', 'This already exists.')
  if (code === '23503') {
    return conflict('IN_USE', 'This depends on a record that has gone, or others depend on it.')
  }
  if (code === '40P01' || code === '40001') {
    return conflict('CONCURRENT_CHANGE', 'Someone else was changing this just then. Try again.')
  }
  if (UNAVAILABLE.test(code) || CONNECTION_LOST.test(message)) {
    return new Refusal(503, 'UNAVAILABLE', 'The service is briefly unavailable. Try again shortly.')
  }
  return undefined
}

function fromFramework({ code, status = 500, message }: Thrown): Refusal | undefined {
  if (code === 'E_BAD_CSRF_TOKEN') {
    return new Refusal(403, 'BAD_CSRF_TOKEN', 'This page has expired. Reload it and try again.')
  }
  if (code === 'E_AUTHORIZATION_FAILURE') {
    return forbidden(message === 'Access denied' ? undefined : message)
  }
  if (status === 401) return notSignedIn()
  if (status === 404 || code === 'E_ROW_NOT_FOUND') return notFound()
  if (status === 413) {
    return new Refusal(
      413,
      'TOO_LARGE',
      'This is too large. The limit is 1 MB, or 50 MB for a file.'
    )
  }
  if (status >= 400 && status < 500) {
    return new Refusal(
      422,
      'MALFORMED_REQUEST',
      'The request could not be read. Is its body valid?'
    )
  }
  return undefined
}
