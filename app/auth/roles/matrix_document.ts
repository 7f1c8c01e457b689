import { Centre } from '#core'
import { inCentre } from '#shared'
import { type MatrixRow, permissionMatrix } from './matrix.js'

const INTRODUCTION = `# Permissions

Written from the code by \`npm run generate\`: do not edit it by hand. It shows a centre with every
module on and the default settings. The console's Roles page shows the same for your own centre.
[The staff's manual](staff.md#roles) explains ranks, templates and who may manage whom.

| Reach | Covers |
| --- | --- |
| centre | Every record in the centre |
| assigned | The cohorts and sessions that the user teaches, and their students |
| children | The students whose guardian the user is |
| own | The user's own records |`

export async function matrixDocument(): Promise<string> {
  const usual = new Centre().merge({ plan: 'ENTERPRISE', features: {}, settings: {} })
  const rows = await inCentre(usual, async () => permissionMatrix())

  const sections = [...new Set(rows.map(({ module }) => module))].map(
    (name) => `## ${name}\n\n${tableOf(rows.filter(({ module }) => module === name))}`
  )
  return `${[INTRODUCTION, ...sections].join('\n\n')}\n`
}

function tableOf(rows: MatrixRow[]): string {
  const head = ['Permission', 'Allows', ...Object.keys(rows[0]!.reach)]
  const body = rows.map(({ name, label, reach }) => [
    `\`${name}\``,
    label,
    ...Object.values(reach).map((reaches) => reaches.join(', ').toLowerCase() || '–'),
  ])
  return [head, head.map(() => '---'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}
