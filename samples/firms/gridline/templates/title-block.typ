{% extends "title-block.typ" %}
{% block title_block %}
#block(width: 100%, fill: black, inset: 8pt, text(fill: white, grid(
  columns: (1fr, auto),
  gutter: 6pt,
  align: (left, right),
  strong(upper[{{ firm.name }}]), text(size: 12pt, strong(sheet)),
  [{{ project.name }}: #subject], [Job {{ project.number }} · {{ project.date }} · Rev. {{ revision.name }}],
)))
{% endblock %}
