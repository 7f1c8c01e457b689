import router from '@adonisjs/core/services/router'
import { API_BASE, type RouteRule, routeRule } from '#shared'

const HEAD = `# Routes

Every route under \`${API_BASE}\`, as the server declares it. \`npm run generate\` writes this page.
[The API](api.md) has the conventions, [the reference](openapi.json) the fields, and
[Permissions](permissions.md) who holds each permission.

| Path | Methods, and the permission that they need |
| --- | --- |
`

const OPEN: Record<string, string> = { 'public': 'public', 'signed-in': 'signed in' }

/** The text of docs/routes.md. */
export function routesDocument(): string {
  router.commit()
  const rules = Object.values(router.toJSON())
    .flat()
    .flatMap(({ methods, pattern }) =>
      methods.flatMap((method) => routeRule(method, pattern) ?? [])
    )

  const byPath = Map.groupBy(rules, ({ pattern }) => pattern.slice(API_BASE.length))
  const rows = [...byPath.keys()]
    .sort()
    .map((path) => `| \`${path}\` | ${methodsByAccess(byPath.get(path)!)} |\n`)
  return HEAD + rows.join('')
}

function methodsByAccess(rules: RouteRule[]): string {
  return [...Map.groupBy(rules, ({ access }) => access)]
    .map(([access, group]) => {
      const methods = group.map(({ method }) => method).join(', ')
      return `${methods}: ${OPEN[access] ?? `\`${access}\``}`
    })
    .join('; ')
}
