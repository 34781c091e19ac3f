// Lays out the document that render/document/pdf.py hands over as JSON.
#let (document: doc, files, room, tight: closeness) = json(bytes(sys.inputs.content))
// A document is set closer first by its spaces and figures, then by its type.
#let (tight, point) = (closeness > 0, if closeness > 1 { 0.95pt } else { 1pt })
#let ink = (good: rgb("#17692f"), bad: rgb("#b3261e"), doubt: rgb("#8a5300"), quiet: rgb("#4a5565"), head: rgb("#1f4e79"))
#let tint = (good: rgb("#eaf6ed"), bad: rgb("#fdecea"), doubt: rgb("#fff7e6"))

#set document(title: doc.title, date: none)
#set text(font: ("Libertinus Serif", "New Computer Modern Math", "DejaVu Sans Mono"), size: 10pt, lang: doc.lang, hyphenate: false, ligatures: false)
#set par(spacing: 0.65em, leading: 0.45em)
#set smartquote(enabled: false)
#set page(paper: "a4", margin: (left: 20mm, right: 12mm, top: if tight { 10mm } else { 13mm }, bottom: if tight { 14mm } else { 17mm }), footer: context {
  set text(8pt, ink.quiet)
  grid(columns: (1fr, auto), doc.footer, counter(page).display("1 / 1", both: true))
})
#show heading.where(level: 1): set text(15pt)
#show heading.where(level: 2): it => block(width: 100%, above: 1em, below: 0.4em, inset: (bottom: 3pt), sticky: true,
  stroke: (bottom: 0.8pt + ink.head), text(11.5pt, ink.head, it.body))
#show heading.where(level: 3): set text(10pt)
#show heading.where(level: 3): set block(above: 1em, below: 0.5em)
#show heading.where(level: 4): set text(10pt)
#show heading.where(level: 4): set block(above: 0.9em, below: 0.6em)
#show heading.where(level: 4): set heading(outlined: false)
#show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"))
#for (name, content) in files { pdf.attach(name, bytes(content), relationship: "source", mime-type: "application/json", description: name) }

#let maths(node) = {
  let kind = node.at("is")
  if kind == "Token" {
    let single = node.text.clusters().len() == 1
    if node.kind == "letter" and single { math.italic(symbol(node.text)) }
    else if node.kind == "sign" and single {
      let class = if node.text in ("+", "−", "·") { "vary" } else if node.text in (",", ";") { "punctuation" } else { "relation" }
      math.class(class, symbol(node.text))
    }
    else { math.class("normal", math.upright(node.text)) }
  }
  else if kind == "Row" { node.parts.map(maths).join() }
  else if kind == "Fraction" { math.frac(..(node.top, node.bottom).map(part => math.display(maths(part), cramped: true))) }
  else if kind == "Script" and node.raised { math.attach(maths(node.base), tr: maths(node.script)) }
  else if kind == "Script" { math.attach(maths(node.base), br: maths(node.script)) }
  else if kind == "Radical" { math.root(if node.degree != "" { node.degree }, maths(node.body)) }
  else if kind == "Fenced" { math.lr([#symbol(node.left)#maths(node.body)#symbol(node.right)]) }
  else { maths(node.body) }
}

// A long unbroken word may break anywhere, rather than run off the page.
#let breakable(words) = words.replace(regex("\S{26,}"), found => found.text.clusters().chunks(6).map(array.join).join("\u{200b}"))

#let inline(spans) = spans.map(span => {
  let words = if span.text.len() > 40 or span.style == "code" { breakable(span.text) } else { span.text }
  if span.maths != none and span.style == "quiet" { text(0.88em, ink.quiet, math.equation(maths(span.maths))) }
  else if span.maths != none { math.equation(maths(span.maths)) }
  else if span.style == "strong" { strong(words) }
  else if span.style == "code" { text(font: "DejaVu Sans Mono", size: 0.78em, weight: "regular", words) }
  else if span.style == "quiet" { text(0.88em, ink.quiet, weight: "regular", words) }
  else if span.style == "doubt" { text(ink.doubt, words) }
  else if span.style != "" { text(ink.at(span.style), weight: "bold", words) }
  else if words.starts-with(", ") and words.len() < 30 { ", " + box(words.slice(2)) } // The unit of a column.
  else { words }
}).join()

#let fitted(body, width) = {
  let needed = measure(body).width
  if needed > width { box(scale(width / needed * 100%, reflow: true, box(width: needed + 1pt, body))) } else { body }
}

#let equation(item) = {
  set par(leading: 0.6em)
  show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
  let gap = h(0.25em, weak: true)
  // A side that fits on a line is not broken: its start would read as a result.
  layout(size => par(item.sides.map(parts => {
    let side = parts.map(part => fitted(box(math.equation(math.display(maths(part)))), size.width)).join(gap)
    if parts.len() > 1 and measure(side).width < size.width { box(side) } else { side }
  }).join(gap)))
}

#let cell(item) = table.cell(
  colspan: item.span,
  ..if item.span > 1 and not item.heading { (align: left + horizon) },
  breakable: item.text.map(span => span.text.len()).sum(default: 0) > 2000,
  fill: if item.used { rgb("#ffe9a3") } else if item.heading { rgb("#f1f4f8") },
  ..if item.used { (stroke: 1.2pt + rgb("#b57b00")) },
  {
    let lines = item.equations.map(equation)
    if item.text.len() > 0 { lines.insert(0, text(weight: if item.used or item.heading { "bold" } else { "regular" }, [#inline(item.text)])) }
    if item.note.len() > 0 { lines.push(text(8.2 * point, ink.quiet, [#inline(item.note)])) }
    if lines.len() == 1 { lines.first() } else { stack(spacing: 0.5em, ..lines) }
  },
)

#let grid-of(item) = {
  let count = (item.head + item.rows).first().map(each => each.span).sum()
  let full = item.widths.len() > 0
  set text(if full { 9.2 * point } else { 8.4 * point * calc.min(1, room / item.natural.sum()) })
  // The cells of an unseen last column span the rows that are to stay on one page.
  let tie(rows) = table.cell(rowspan: rows, breakable: if rows > 1 { false } else { auto }, stroke: (top: none, bottom: none, right: none), inset: 0pt, [])
  let ties(n) = if n > 0 and item.kept.at(n - 1) { () } else { (tie(item.kept.slice(n).position(kept => not kept) + 1),) }
  block(table(
    columns: (if full { item.widths.map(width => width * 1fr) } else { item.natural.map(width => 100% * width / calc.max(room, item.natural.sum())) }) + (0pt,),
    align: if item.working { (x, y) => horizon + if x == count - 1 { right } else { left } } else if full { left } else { center + horizon },
    inset: if item.working { (x, y) => (left: 0pt, right: if x == count - 1 { 0pt } else { 6pt }, y: if tight { 3pt } else { 3.5pt }) } else { (x: if full { 4pt } else { 2.5pt }, y: if tight { 2.4pt } else { 2.8pt }) },
    stroke: if item.working { (x, y) => if y > 0 and x < count { (top: 0.3pt + rgb("#d5dbe2")) } } else { 0.5pt + rgb("#b9c2cc") },
    ..if item.head.len() > 0 { (table.header(..item.head.map(cells => cells.map(cell) + (tie(1),)).flatten()),) },
    ..item.rows.enumerate().map(((n, cells)) => cells.map(cell) + ties(n)).flatten(),
  ))
}

#let blocks(items) = for item in items {
  let kind = item.at("is")
  if kind == "Heading" {
    heading(level: item.level, inline(item.text) + if item.aside.len() > 0 { h(0.8em) + text(8.5pt, ink.quiet, weight: "regular", inline(item.aside)) })
  }
  else if kind == "Paragraph" and item.style in tint {
    block(width: 100%, fill: tint.at(item.style), stroke: (left: 2.5pt + ink.at(item.style)), inset: 4.5pt, spacing: 0.5em, sticky: item.style == "good",
      text(if item.style == "doubt" { 9 * point } else { 10 * point }, ink.at(item.style), inline(item.text)))
  }
  else if kind == "Paragraph" {
    block(sticky: item.style == "lead", if item.style in ("small", "lead") { text(8.6pt, ink.quiet, inline(item.text)) } else if item.style == "note" { text(8.8 * point, inline(item.text)) } else { inline(item.text) })
  }
  else if kind == "Equation" { pad(left: 1em, y: 0.15em, equation(item)) }
  else if kind == "TableBlock" { grid-of(item) }
  else if kind == "Figure" {
    block(breakable: false, width: 100%, above: 0.9em, align(center, stack(spacing: 3pt, image(bytes(item.data), format: "svg", width: (98%, 88%, 82%).at(closeness)), text(8.8pt, ink.quiet, item.caption))))
  }
  else if kind == "Group" {
    let rows = item.blocks.filter(part => part.at("is") == "TableBlock").map(part => part.rows.len()).sum(default: 0)
    block(breakable: rows > 24 or item.blocks.len() > 16, width: 100%, above: if item.close and item.blocks.first().at("is") == "Paragraph" { auto } else { 1.1em }, blocks(item.blocks))
  }
  else { pagebreak(weak: true) }
}

#blocks(doc.blocks)
