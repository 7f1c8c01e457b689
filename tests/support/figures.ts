const sum = (rows, part) => rows.reduce((total, row) => total + part(row), 0)

async function allRows(caller, path) {
  const rows = []
  for (let page = 1; ; page++) {
    const more = await caller.get(`${path}&perPage=200&page=${page}`)
    rows.push(...more)
    if (more.length < 200) return rows
  }
}

/** A report of the shared shape: each figure of the whole period, of each step and of each group. */
async function checkReport(assert, caller, path, query, sample) {
  const report = await caller.get(`${path}?${query}`)
  const days = ({ from, to }) => `from=${from}&to=${to}`
  const cells = [
    [days(report), report.total],
    ...sample(report.periods).map((period) => [days(period), period.values]),
    ...sample(report.groups).map(({ id, values }) => [`${days(report)}&group=${id}`, values]),
  ]

  for (const [narrowing, values] of cells) {
    assert.sameMembers(
      Object.keys(values),
      report.figures.map(({ name }) => name)
    )
    const checks = report.figures.map(async ({ name, sumOf, shareOf }) => {
      const address = `${path}/rows?${narrowing}&figure=${name}`
      const [part, whole = name] = shareOf ?? []
      const amount = sumOf ?? report.figures.find((figure) => figure.name === whole).sumOf
      const rows = await allRows(caller, address)

      assert.lengthOf(new Set(rows.map(({ id }) => id)), rows.length, address)
      assert.equal(
        sum(rows, ({ amounts }) => (amount ? amounts[amount] : 1)),
        values[whole],
        address
      )
      if (part && values[whole] === 0) assert.isNull(values[name], address)
      else if (part) assert.closeTo(values[name], (100 * values[part]) / values[whole], 1, address)
    })
    await Promise.all(checks)
  }
  return report.total
}

async function checkMovements(assert, caller, path, query) {
  const { from, to, total } = await caller.get(`${path}?${query}`)
  const dayBefore = new Date(Date.parse(from) - 86_400_000).toISOString().slice(0, 10)
  const balances = { opening: `to=${dayBefore}`, closing: `to=${to}` }

  for (const [name, value] of Object.entries(total)) {
    const narrowing = balances[name] ?? `from=${from}&to=${to}&figure=${name}`
    const rows = await allRows(caller, `/reports/ledger?${narrowing}`)
    const sign = ['credited', 'voided', 'received'].includes(name) ? -1 : 1
    assert.equal(sign * sum(rows, ({ amount }) => amount), value, `${path} ${name}`)
  }
  return total
}

async function checkAgedDebt(assert, caller, path) {
  const { on, accounts, ...ages } = await caller.get(path)
  assert.lengthOf(await allRows(caller, `/reports/debtors?on=${on}`), accounts)

  for (const [name, value] of Object.entries(ages)) {
    const rows = await allRows(caller, `/reports/debtors?on=${on}&figure=${name}`)
    assert.equal(
      sum(rows, (row) => row[name]),
      value,
      `${path} ${name}`
    )
  }
  return ages
}

async function checkCentres(assert, caller, path) {
  const { id } = (await caller.get('/me')).centre
  const compared = (await caller.get(path)).find(({ centre }) => centre.id === id)
  const { centre: _, from, to, money, ...counts } = compared
  const rows = (address) => allRows(caller, address)
  const balanceOf = async (filter) => sum(await rows(`/invoices?${filter}`), (row) => row.balance)
  const marks = await rows(`/attendance?from=${from}&to=${to}`)
  const lines = await rows(`/reports/income/rows?from=${from}&to=${to}`)
  const attended = marks.filter(({ status }) => ['PRESENT', 'LATE'].includes(status))

  assert.deepEqual(
    { ...counts, ...money },
    {
      students: (await rows('/users?role=STUDENT')).length,
      teachers: (await rows('/users?role=TEACHER')).length,
      attendancePercent: Math.round((100 * attended.length) / marks.length),
      income: sum(lines, ({ amounts }) => amounts.net),
      unpaid: await balanceOf('unpaid=true'),
      overdue: await balanceOf('status=OVERDUE'),
    }
  )
  return counts
}

const OWN_SHAPE = {
  '/reports/movements': checkMovements,
  '/reports/aged-debt': checkAgedDebt,
  '/reports/centres': checkCentres,
}

/**
 * Holds each figure of a report to the rows that it opens, and answers the totals. `sample` chooses
 * which of its steps and groups.
 */
export function checkFigures(assert, caller, path, query = '', sample = (all) => all) {
  return (OWN_SHAPE[path] ?? checkReport)(assert, caller, path, query, sample)
}
