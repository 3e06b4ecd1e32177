{% include "theme.typ" %}
{% include "title-block.typ" %}
{% for name in attachments -%}
#pdf.attach("{{ name }}", relationship: "source", mime-type: "text/plain", description: "Part of the calculation's record")
{% endfor -%}
{% include "cover.typ" %}

#sheets("index", "I", [Index])[
{% include "index.typ" %}
]

{% if revision.section %}
{% set section = revision.section %}
#sheets("revision", "R", [Revision])[
{% include "section.typ" %}
{% include "sheets-affected.typ" %}
]
{% endif %}

#sheets("criteria", "DC", [Design criteria])[
#block(below: 8pt)[The design data that the {{ code.title }} requires on the structural drawings.]
{% include "data-block.typ" %}
]

#sheets("summary", "SU", [Summary])[
{% include "summary.typ" %}
]

{% for section in [...sections, appendix] %}
#sheets("{{ section.key }}", "{{ section.letter }}", [{{ section.title }}])[
{% include "section.typ" %}
]
{% endfor %}
