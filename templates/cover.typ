#page(margin: (x: 1in, y: 1in))[
  {% block letterhead %}
  #grid(
    columns: (1fr, auto),
    align: bottom,
    [#text(size: 12pt, weight: 600, fill: accent)[{{ firm.name }}]{% if firm.address %}\ #text(fill: muted)[{{ firm.address }}]{% endif %}],
    logo(2.4in, 0.7in),
  )
  #line(length: 100%, stroke: 2pt + accent)
  {% endblock %}
  {%- if revision.is_draft %}
  #align(right, box(stroke: 1.5pt, inset: 8pt, text(size: 13pt, weight: 600, tracking: 1pt)[DRAFT: NOT FOR FILING]))
  {%- endif %}
  #v(2fr)
  {% block title %}
  #text(size: 11pt, tracking: 1.5pt, fill: muted)[STRUCTURAL CALCULATIONS]
  #block(above: 16pt, text(size: {% if project.name | length > 60 %}18pt{% else %}28pt{% endif %}, weight: 600)[{{ project.name }}])
  #block(above: 16pt, text(size: 12pt)[{{ project.address }}])
  {% endblock %}
  #v(1fr)
  #set text(size: 10pt)
  {% block details %}
  #grid(
    columns: (1.3in, 1fr),
    inset: (y: 6pt),
    stroke: (bottom: hairline),
    text(fill: muted)[Job number], [{{ project.number }}],
    text(fill: muted)[Code], [{{ code.title }}],
    text(fill: muted)[Date], [{{ project.date }}],
    text(fill: muted)[Engineer], [{{ project.engineer }}],
    text(fill: muted)[License], [{{ project.license }}],
    {% if summary.failures %}text(fill: muted)[Checks], [#verdict(false) #h(4pt) Failed checks: {{ summary.failures }}. See sheet #first-sheet("summary").],{% endif %}
  )
  {% endblock %}
  #v(2fr)
  #grid(
    columns: (1fr, 2.7in),
    column-gutter: 0.3in,
    ruled((auto, auto, 1fr), left, ([*Revision*], [*Date*], [*Description*]), (
      {%- for each in revision.issued %}
      [{{ each.name }}], [{{ each.date }}], [{% if loop.first and loop.last %}{{ each.note }}{% else %}{{ each.note | truncate(length=200) }}{% endif %}],
      {%- endfor %}
      {%- if revision.is_draft %}
      [Draft], [{{ project.date }}], [Not issued],
      {%- endif %}
    )),
    [{% block seal %}
      #block(width: 100%, height: 2.7in, stroke: hairline, inset: 6pt, aside[Seal and signature])
      {% if firm.seal_notice %}#aside[{{ firm.seal_notice }}]{% endif %}
    {% endblock %}],
  )
]
