import { test } from '@japa/runner'
import { parse } from 'csv-parse/sync'
import { User } from '#core'
import { aCentre } from '#tests/support/centres'
import { checkEach } from '#tests/support/check_each'
import { theDemo } from '#tests/support/demo'
import { checkFigures } from '#tests/support/figures'
import { guardedRoutes } from '#tests/support/route_table'

/** These are rows themselves, or describe files of rows. Anything else under `/reports` has figures. */
const NO_FIGURES = /\/(rows|debtors|ledger|xero)$/

const paths = () =>
  guardedRoutes()
    .filter(({ name }) => name.startsWith('GET /reports/'))
    .map(({ path }) => path)
const reports = () => paths().filter((path) => !NO_FIGURES.test(path))
const withRows = () => reports().filter((path) => paths().includes(`${path}/rows`))

/** One query serves all the steps, and one all the groups, so the last two of each stand for them. */
const lastTwo = (all) => all.slice(-2)

test.group('Every report', () => {
  test('has figures in the demo, which agree with the rows that they open', async ({ assert }) => {
    const demo = await theDemo()
    const days = `from=${await demo.day(-100)}&to=${await demo.day()}`
    assert.isAbove(reports().length, 10)

    await checkEach(reports(), async (path) => {
      const totals = await checkFigures(assert, demo.admin, path, days, lastTwo)
      assert.isTrue(Object.values(totals).some(Boolean), `Add some for ${path} in app/setup/demo`)
    })
  })

  test('exports the figures that it shows', async ({ assert }) => {
    const { admin } = await theDemo()
    await checkEach(withRows(), async (path) => {
      const { figures, periods } = await admin.get(path)
      const { bytes } = await admin.send('GET', `${path}?format=csv`)
      const lines = parse(bytes, { bom: true, columns: true })

      for (const { name, label, unit } of figures.filter((each) => each.unit !== 'PERCENT')) {
        const heading = unit === 'MINUTES' ? `${label} (minutes)` : label
        for (const { from, values } of periods) {
          const cells = lines.filter((line) => line.From === from).map((line) => +line[heading])
          const total = cells.reduce((all, cell) => all + cell, 0) * (unit === 'MONEY' ? 100 : 1)
          assert.equal(Math.round(total), values[name], `${path} ${name} ${from}`)
        }
      }
    })
  })

  test('counts nothing of another centre, even straight after that centre’s is cached', async ({
    assert,
  }) => {
    const [demo, empty] = [await theDemo(), await aCentre()]
    await checkEach(withRows(), async (path) => {
      await demo.admin.get(path)
      const { total, groups } = await empty.admin.get(path)
      assert.isEmpty([...Object.values(total).filter(Boolean), ...groups], path)
      assert.isEmpty(await empty.admin.get(`${path}/rows`), path)
    })
  })

  test('shows a teacher less than the centre, and a teacher with no class nothing', async ({
    assert,
  }) => {
    const demo = await theDemo()
    const teacher = await demo.as(
      await demo.run(() => User.findByOrFail('email', 'teacher2@demo.example'))
    )
    const newcomer = await demo.member('TEACHER')
    const offered = []

    await checkEach(withRows(), async (path) => {
      const all = await demo.admin.send('GET', `${path}/rows`)
      const theirs = await teacher.send('GET', `${path}/rows`)
      assert.equal((await teacher.send('GET', path)).status, theirs.status, path)
      if (theirs.status === 403) return

      offered.push(path.split('/').at(-1))
      assert.isBelow(theirs.body.meta.total, all.body.meta.total, path)
      await checkFigures(assert, teacher, path, '', () => [])
      assert.isEmpty(Object.values((await newcomer.get(path)).total).filter(Boolean), path)
    })
    assert.sameMembers(offered, [
      'attendance',
      'homework',
      'courses',
      'catch-ups',
      'teachers',
      'enrolment',
    ])
  })
})
