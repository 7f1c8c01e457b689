import { LAYOUT_START } from '#shared'
import { PAGE_WIDTH } from './annotation.js'

/** Draws annotations as client/annotated_page.tsx does, over a picture or on a clear page. */
export const ANNOTATION_LAYOUT = String.raw`${LAYOUT_START}
#set document(title: doc.title, author: doc.sender, date: none)
#set text(font: doc.fonts, top-edge: 0.95em, bottom-edge: -0.3em)
#set par(leading: 0pt)

#let draw(it, unit) = {
  let points = it.points.map(each => each * unit).chunks(2)
  if it.kind == "TEXT" {
    let (x, y) = points.first()
    place(dx: x, dy: y, block(
      width: calc.max(${PAGE_WIDTH - 10} * unit - x, 100 * unit),
      text(size: it.size * unit, fill: rgb(it.colour), words(it.text))))
  } else {
    // A line of no length would not be drawn, so a dot starts a hair to its left.
    let (x, y) = points.first()
    place(curve(
      stroke: (paint: rgb(it.colour), thickness: it.size * unit, cap: "round", join: "round"),
      curve.move((x - unit / 20, y)),
      ..points.map(curve.line)))
  }
}

#for each in doc.pages {
  page(width: each.width * 1pt, height: each.height * 1pt, margin: 0pt, fill: none, {
    if "picture" in each { place(image("/" + each.picture, width: 100%, height: 100%, fit: "stretch")) }
    for it in each.annotations { draw(it, each.width * 1pt / ${PAGE_WIDTH}) }
  })
}
`
