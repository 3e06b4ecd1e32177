{% if document.is_attached -%}
#paragraph[This document, {{ document.source }}, is attached to the PDF file. The archive format cannot show its pages.]
{% else -%}
{% for page in range(end=document.pages) -%}
#block(height: 1fr, width: 100%, stroke: hairline, inset: 2pt, image("{{ document.file }}", page: {{ page + 1 }}, width: 100%, height: 100%, fit: "contain"))
{% if not loop.last %}#colbreak(){% endif %}
{% endfor -%}
{% endif -%}
