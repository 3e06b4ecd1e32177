{% include "theme.typ" %}
{% include "title-block.typ" %}
{% include "cover.typ" %}

#sheets("index", "I", [Index])[
{% include "index.typ" %}
]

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
