import { test } from '@japa/runner'
import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const ROOT = join(import.meta.dirname, '../..')
const read = (path) => readFileSync(join(ROOT, path), 'utf8')
const exists = (path) => existsSync(join(ROOT, path))
const found = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1])

const PAGES = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`)
  .concat('README.md')

function anchorsOf(page) {
  const prose = read(page).replace(/^```.*?^```/gms, '')
  return found(prose, /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-')
  )
}

function resolves(link) {
  const [path, anchor] = link.split('#')
  return exists(path) && (!anchor || anchorsOf(path).includes(anchor))
}

test.group('The manual', () => {
  test('has no broken link, anchor or path', ({ assert }) => {
    for (const page of PAGES) {
      const links = found(read(page), /\]\((?!https?:)([^)]+)\)/g).map((link) =>
        link.startsWith('#') ? page + link : join(dirname(page), link)
      )
      const paths = found(read(page), /`((?:admin|app|bench|bin|config|portal|tests)\/[\w./]+)`/g)
      assert.deepEqual(
        [...links, ...paths].filter((link) => !resolves(link)),
        [],
        page
      )
    }
  })

  test('has every page that the code refers to', ({ assert }) => {
    const pattern = String.raw`docs/[a-z_-]+\.(md|conf|json)(#[a-z0-9-]+)?`
    const folders = ['admin', 'app', 'bench', 'bin', 'client', 'config', 'portal', 'tests', '.ci']
    const mentions = execFileSync('grep', ['-rohE', pattern, ...folders, 'ecosystem.config.cjs'], {
      cwd: ROOT,
      encoding: 'utf8',
    })
    assert.deepEqual(
      mentions.split('\n').filter((mention) => mention && !resolves(mention)),
      []
    )
  })

  test('names only routes that exist', ({ assert }) => {
    const routes = read('docs/routes.md').split('\n')
    for (const page of PAGES) {
      const missing = found(read(page), /`((?:GET|POST|PUT|PATCH|DELETE) \/[\w/:.-]+)/g).filter(
        (route) => {
          const [method, path] = route.split(' ')
          return !routes.some((row) => row.includes(`| \`${path}\``) && row.includes(method))
        }
      )
      assert.deepEqual(missing, [], page)
    }
  })

  test('lists every setting', ({ assert }) => {
    const settings = found(read('start/env.ts'), /^ {2}([A-Z][A-Z\d_]+):/gm)
    assert.include(settings, 'APP_URL')
    assert.includeMembers(found(read('docs/settings.md'), /`([A-Z\d_]+)`/g), settings)
  })

  test('quotes the code of its worked example as it is', ({ assert }) => {
    const squeezed = (code) => code.replace(/\s/g, '')
    const excerpts = [
      ...read('docs/architecture.md').matchAll(
        /^(?:\/\/|--) (\S+\.tsx?)\n(.*?)(?=^```|^\/\/ \S+\.tsx?$)/gms
      ),
    ]
    assert.isNotEmpty(excerpts)
    for (const [, path, code] of excerpts) {
      const source = squeezed(read(path))
      const lines = code.replaceAll('// …', '').split('\n')
      assert.deepEqual(
        lines.filter((line) => !source.includes(squeezed(line))),
        [],
        path
      )
    }
  })
})
