import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import pg from 'pg'
import { ApiClient } from '#tests/support/api_client'
import { ADMIN } from '#tests/support/prepared'
import { until } from '#tests/support/waiting'
import { postgresOf } from './processes.js'

export const STUDENT_NAME = 'Zephyrine'

export async function adminOf(installation) {
  const user = ['--centre', 'north', '--user', ADMIN.identifier]
  const token =
    installation.prepared?.token ?? (await installation.json('token:create', ...user)).token
  return new ApiClient(token, installation.url)
}

/** A class at a running server's `north`, in which each call of `attend` earns one student 10 XP. */
export async function aClass(installation) {
  const admin = await adminOf(installation)
  const person = (role, details) => admin.post('/users', { role, lastName: 'Test', ...details })
  const teacher = await person('TEACHER', { firstName: 'T', email: 'teacher@north.example' })
  const student = await person('STUDENT', { firstName: STUDENT_NAME, dateOfBirth: '2009-05-01' })
  const cohort = await admin.post('/cohorts', { name: 'Algebra', teacherId: teacher.id })
  const hoursAgo = (hours) => new Date(Date.now() - hours * 3_600_000).toISOString()
  const startsOn = hoursAgo(24 * 30).slice(0, 10)
  await admin.post('/memberships', { cohortId: cohort.id, studentId: student.id, startsOn })
  let sessions = 0

  async function attend(headers = {}) {
    const ago = ++sessions
    const times = { startsAt: hoursAgo(ago), endsAt: hoursAgo(ago - 0.5) }
    const session = await admin.post('/sessions', { cohortId: cohort.id, ...times })
    const records = [{ studentId: student.id, status: 'PRESENT' }]
    return admin.send('PUT', `/sessions/${session.id}/attendance`, { records }, headers)
  }
  const totalXp = async () => (await admin.get(`/users/${student.id}/gamification`)).totalXp

  return { admin, attend, totalXp }
}

export function secretsOf(installation) {
  return JSON.parse(readFileSync(join(installation.dataFolder, 'secrets.json'), 'utf8'))
}

async function connect(installation) {
  const client = new pg.Client({
    host: '127.0.0.1',
    port: postgresOf(installation).port,
    database: 'postgres',
    user: 'aetherlearn',
    password: secretsOf(installation).databasePassword,
  })
  await client.on('error', () => {}).connect()
  return client
}

export async function query(installation, sql) {
  const client = await connect(installation)
  return client.query(sql).finally(() => client.end())
}

export function outboxEmptied(installation) {
  const isEmpty = async () => (await query(installation, 'select 1 from outbox')).rowCount === 0
  return until('the outbox is empty', isEmpty, 120_000)
}

/** Makes whatever writes to `table` wait, so that a test can act while that work is under way. */
export async function holdWrites(installation, table, mode = 'exclusive') {
  const client = await connect(installation)
  await client.query(`begin; lock table ${table} in ${mode} mode`)
  const waiting = `select 1 from pg_locks where relation = '${table}'::regclass and not granted`

  return {
    reached: () => until(`${table} is written`, async () => (await client.query(waiting)).rowCount),
    release: () => client.end(),
  }
}
