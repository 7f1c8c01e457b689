import { test } from '@japa/runner'
import { adminOf, query } from './support/centre.js'
import { aPrepared } from './support/processes.js'

test('ledger:check passes sound books, and exits with 1 on damaged ones', async ({
  assert,
  cleanup,
}) => {
  const site = await aPrepared('north', cleanup)
  await site.start()
  const admin = await adminOf(site)
  const student = await admin.post('/users', { role: 'STUDENT', firstName: 'Ada' })
  const lines = [{ description: 'Fees', quantity: 1, unitAmount: 5000 }]
  const { id } = await admin.post('/invoices', {
    studentId: student.id,
    dueOn: '2099-01-01',
    lines,
  })
  await admin.post(`/invoices/${id}/issue`)

  assert.deepEqual(await site.json('ledger:check'), { centres: ['north'], differences: [] })

  await query(site, 'update invoices set balance = 4999')
  const { code, stdout } = await site.ace('ledger:check', '--centre', 'north', '--json')

  assert.equal(code, 1)
  assert.containsSubset(JSON.parse(stdout).differences, [
    { centre: 'north', check: 'INVOICE_BALANCE', record: 'INV-0001', expected: 5000, found: 4999 },
  ])
})
