{% extends "theme.typ" %}
{% block style %}
#show heading: set text(fill: black)
#show heading.where(level: 1): it => block(width: 100%, fill: luma(225), inset: 7pt, below: 11pt, text(size: 12pt, upper(it.body)))
#show heading.where(level: 2): it => block(width: 100%, sticky: true, stroke: (bottom: 1pt), inset: (bottom: 4pt), it.body)
{% endblock %}
