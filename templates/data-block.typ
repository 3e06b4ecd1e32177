#paragraph[The design data that the {{ code.title }} requires on the structural drawings.]

#block(stroke: 0.8pt + accent, {
  set text(size: 8pt, number-width: "tabular")
  set grid.cell(breakable: false)
  grid(
    columns: (1fr, 1.25fr),
    inset: (x: 5pt, y: 2.5pt),
    {%- for group in data_block %}
    grid.header(level: 1, grid.cell(colspan: 2, fill: tint, inset: (y: 3.2pt), cited(strong[{{ group.title }}], [{{ group.cite }}]))),
    {%- for item in group.items %}
    [{{ item.label }}], [{{ item.text }}],
    {%- endfor %}
    {%- endfor %}
  )
})
