// Draws a proof tree. Each step is its number of premises, its label and its conclusion, and follows
// its premises. A tree that is too large is scaled down. Needs Typst 0.12 or later.
#let gsix-tree(title, limit, ..steps) = layout(page => {
  let (gap, lead) = (15pt, 4pt)
  let moved(parts, dx, dy) = parts.map(((x, y, body)) => (x + dx, y + dy, body))
  let trees = ()
  for (count, label, body) in steps.pos() {
    // Heights count upwards from the foot of the conclusion. `from` and `to` span the conclusions.
    let (parts, width, height, from, to) = ((), 0pt, 0pt, 0pt, 0pt)
    for (place, tree) in trees.slice(trees.len() - count).enumerate() {
      let start = if place == 0 { 0pt } else { width + gap }
      parts += moved(tree.parts, start, 0pt)
      from = if place == 0 { tree.from } else { from }
      (width, height, to) = (start + tree.width, calc.max(height, tree.height), start + tree.to)
    }
    let size = measure(body)
    let bar = calc.max(size.width, to - from)
    let shift = calc.max(0pt, (bar - from - to) / 2)
    let (middle, rise) = (shift + (from + to) / 2, size.height + 2 * lead)
    parts = moved(parts, shift, rise) + ((middle - size.width / 2, 0pt, box(width: size.width + 1pt, body)),)
    let right = middle + bar / 2
    if label != none {
      let label = text(0.85em, label)
      let own = measure(label)
      parts.push((middle - bar / 2, rise - lead, line(length: bar, stroke: 0.4pt)))
      parts.push((right + 3pt, rise - lead - own.height / 2, box(width: own.width + 1pt, label)))
      right += 3pt + own.width
    }
    trees = trees.slice(0, trees.len() - count) + ((
      parts: parts, width: calc.max(width + shift, right), height: height + rise,
      from: middle - size.width / 2, to: middle + size.width / 2,
    ),)
  }
  let tree = trees.first()
  let indent = if title == none { 0pt } else { measure(title).width + gap }
  let parts = moved(tree.parts, indent, 0pt) + if title == none { () } else { ((0pt, 0pt, box[#title:]),) }
  let (width, height) = (indent + tree.width + 1pt, tree.height)
  // Under `page(width: auto)` the room is endless, and a block of full width has none.
  let is-endless = page.width.pt() == calc.inf
  let room = if limit == none { page.width } else { calc.min(limit, page.width) }
  let factor = calc.min(1, room / width, 0.95 * page.height / height)
  let drawn = box(width: width, height: height, for (x, y, body) in parts { place(bottom + left, dx: x, dy: -y, body) })
  block(width: if is-endless { auto } else { 100% }, breakable: false, align(center, box(
    width: factor * width, height: factor * height,
    place(top + left, scale(factor * 100%, origin: top + left, drawn)),
  )))
})
// Draws a rule within a line of text.
#let gsix-rule(label, premises, conclusion) = box(baseline: 50% - 0.25em, grid(
  columns: 2, column-gutter: 2pt, align: center + horizon, inset: (x: 1pt, y: 3.5pt),
  grid.cell(rowspan: 2, label), premises, grid.hline(start: 1, stroke: 0.4pt), conclusion,
))
// Draws a truth table within a line of text. A table that is too wide is scaled down.
#let gsix-table(size, columns, labels, ..cells) = box(inset: (y: 0.4em), layout(page => {
  let stroke(x, y) = (left: if x == labels and x > 0 { 0.4pt }, top: if y == 1 { 0.4pt })
  let drawn = text(size, table(columns: columns, align: center, inset: 0.35em, stroke: stroke, ..cells))
  let factor = calc.min(1, page.width / measure(drawn).width)
  scale(factor * 100%, reflow: true, box(width: measure(drawn).width + 1pt, drawn))
}))
