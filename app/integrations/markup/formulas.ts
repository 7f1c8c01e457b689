import { latexOf } from './mathml.js'
import { percentDecoded } from './percent_decoded.js'
import { descendants, type Element, escapeHtml, parseHtml, textOf } from './tree.js'

export type Formula = { latex: string; standsAlone: boolean }

// The lengths are bounded, so that a text of many unclosed delimiters is still quick to read.
const DELIMITED =
  /\\\(((?:(?!\\\().){1,4000}?)\\\)|(?<!\\)\\\[((?:(?!(?<!\\)\\\[).){1,4000}?)\\\]|\$\$(.{1,4000}?)\$\$/gs

/** Addresses that draw the LaTeX that is in them: Canvas's, CodeCogs's and Google's. */
const DRAWN_FROM_ADDRESS =
  /(?:\/equation_images\/([^?]+)|latex\.codecogs\.com\/[\w.]+\?(.+)|[?&]cht=tx&(?:.*&)?chl=([^&]+))/

/** Text, with whatever is between MathJax's delimiters as formulas. */
export function withFormulas(text: string): (string | Formula)[] {
  const parts: (string | Formula)[] = []
  let from = 0
  for (const { 0: whole, 1: inline, 2: display, 3: dollars, index } of text.matchAll(DELIMITED)) {
    const latex = (inline ?? display ?? dollars!).replaceAll('\u00a0', ' ').trim()
    if (!latex) continue
    parts.push(text.slice(from, index))
    from = index + whole.length
    // `$$` is as often written in the middle of a sentence.
    const standsAlone = dollars ? !text.slice(from, from + 80).trim() : Boolean(display)
    parts.push({ latex, standsAlone: standsAlone || latex.includes('\\begin{') })
  }
  return [...parts, text.slice(from)].filter(Boolean)
}

/** The formula that an element stands for, in any of the ways that editors write one. */
export function formulaIn(element: Element): Formula | undefined {
  const { name, attributes } = element
  const standsAlone = attributes.display === 'block' || /mode=display/.test(attributes.type ?? '')
  let latex: string | undefined

  if (name === 'math') latex = latexOf(element)
  else if (name === 'script' && attributes.type?.startsWith('math/tex')) latex = textOf(element)
  else if (name === 'img') latex = latexInPicture(attributes)

  return latex?.trim() ? { latex: latex.trim(), standsAlone } : undefined
}

function latexInPicture(attributes: Element['attributes']): string | undefined {
  const { src = '', class: kind = '', alt, title } = attributes
  if (attributes['data-equation-content']) return attributes['data-equation-content']

  // WIRIS writes MathML with other characters for its brackets and quotes.
  const mathml = attributes['data-mathml']?.replaceAll(
    /[«»¨§]/g,
    (character) => '<>"&'['«»¨§'.indexOf(character)]!
  )
  const [math] = mathml ? descendants(parseHtml(mathml), 'math') : []
  if (math) return latexOf(math)

  const [, canvas, codeCogs, google] = DRAWN_FROM_ADDRESS.exec(src) ?? []
  if (canvas) return percentDecoded(percentDecoded(canvas))
  if (codeCogs) return percentDecoded(codeCogs).replaceAll('&space;', ' ')
  if (google) return percentDecoded(google)
  return /equation_image|texrender/.test(kind) ? (title ?? alt) : undefined
}

export function formulaHtml({ latex }: Formula, asBlock = false): string {
  const [tag, type] = asBlock ? ['div', 'block-math'] : ['span', 'inline-math']
  const source = escapeHtml(latex.replaceAll(/\s+/g, ' '))
  return `<${tag} data-type="${type}" data-latex="${source}"></${tag}>`
}
