{% include "theme.typ" %}
// The page is cropped to the block, with just room for its border.
#set page(width: 6.9in, height: auto, margin: 0.5pt, fill: none)
#block(width: 100%, spacing: 0pt, stroke: 0.6pt + accent, inset: 5pt, grid(
  columns: (1fr, auto),
  gutter: 5pt,
  align: (left, right),
  strong[STRUCTURAL DESIGN DATA], strong[{{ revision.in_words }}],
  aside[{{ project.name }}], aside[{{ code.title }}],
))
{% include "data-block.typ" %}
