import { appendFileSync, readFileSync } from 'node:fs'
import { inRunFolder } from '../../support/prepared.js'

const NOTED = inRunFolder('audited-markup')

/** A number for each element, from how it and its ancestors are marked up, leaving out the words. */
function shapesIn(root, screen) {
  const shapes = new Set()
  const mix = (hash, text) => {
    for (const letter of text) hash = Math.imul(hash ^ letter.codePointAt(0), 16_777_619)
    return hash
  }

  function visit(element, parent) {
    const attributes = [...element.attributes].map(({ name, value }) =>
      /^(class|role|type|tabindex|aria-hidden)$/.test(name) ? value : name + Boolean(value)
    )
    const { color, backgroundColor } = element.style
    const hasWords = Boolean(element.textContent.trim())
    const shape = mix(
      parent,
      `${element.tagName} ${attributes} ${color} ${backgroundColor} ${hasWords}`
    )
    shapes.add(shape)
    for (const child of element.children) visit(child, shape)
  }
  visit(root, mix(1, `${screen} ${innerWidth}`))
  return [...shapes]
}

/**
 * Whether this screen, at this width, shows any markup that no role in this run has shown on it.
 * Axe is the slow part of the sweep, and the same markup gets the same verdict.
 */
export async function showsNewMarkup(page, screen) {
  const shapes = await page.locator('main').evaluate(shapesIn, screen)
  const noted = new Set(readFileSync(NOTED, { encoding: 'utf8', flag: 'a+' }).split('\n'))
  const fresh = shapes.filter((shape) => !noted.has(`${shape}`))
  appendFileSync(NOTED, fresh.map((shape) => `${shape}\n`).join(''))
  return fresh.length > 0
}
