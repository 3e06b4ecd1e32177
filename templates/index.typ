#context {
  let entry(it) = {
    let sheet = sheet-of(it.location())
    let leader = box(width: 1fr, inset: (x: 3pt), line(length: 100%, stroke: (paint: luma(170), thickness: 0.5pt, dash: "dotted")))
    let row = link(it.location())[#it.body#leader#sheet]
    if it.level == 1 { block(above: 11pt, below: 5.5pt, sticky: true, strong(row)) } else {
      block(spacing: 5.5pt, inset: (left: 9pt), text(size: 8.3pt, row))
    }
  }
  let headings = query(heading).slice(1)
  // The second column starts at the first section past the middle, when the index fits on one sheet.
  let turn = range(calc.quo(headings.len(), 2), headings.len()).find(index => headings.at(index).level == 1)
  columns(2, gutter: 24pt, for (index, it) in headings.enumerate() {
    if index == turn and index < 42 { colbreak() }
    entry(it)
  })
}
