{% for group in data_block -%}
#block(spacing: 0pt, breakable: {{ group.items | length > 25 }}, text(size: 7.8pt, number-width: "tabular", table(
  columns: (1.2in, 2.3in, 1fr),
  stroke: (column, _) => (left: if column == 0 { 0.6pt + accent }, right: if column == 2 { 0.6pt + accent }),
  inset: (_, row) => (x: 5pt, top: if row == 0 { 4pt } else { 2pt }, bottom: 2pt),
  table.hline(stroke: 0.6pt + accent),
  table.cell(rowspan: {{ group.items | length + 1 }}, fill: tint, inset: (y: 4pt))[#strong[{{ group.title }}]\ #text(size: 7pt, fill: muted)[{{ group.cite }}]],
  {%- for item in group.items %}
  [{{ item.label }}], {% if item.changed %}changed-cell{% endif %}[{{ item.text }}],
  {%- endfor %}
  table.cell(inset: 0.5pt)[], table.cell(inset: 0.5pt)[],
  table.hline(stroke: 0.6pt + accent),
)))
{% endfor -%}
