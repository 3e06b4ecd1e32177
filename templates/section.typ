{% for item in section.blocks -%}
{% if item.kind == "heading" -%}
#heading(level: 2)[{{ item.text }}]
{% elif item.kind == "paragraph" -%}
#paragraph[{{ item.text }}]
{% elif item.kind == "note" -%}
#note[{{ item.text }}]
{% elif item.kind == "step" -%}
{% include "step.typ" -%}
{% elif item.kind == "check" -%}
{% include "check.typ" -%}
{% elif item.kind == "table" -%}
{% include "table.typ" -%}
{% elif item.kind == "figure" -%}
#illustration("{{ item.file }}")[{{ item.number }}][{{ item.caption }}]
{% elif item.kind == "results" -%}
#boxed({% for result in item.results %}
  [{{ result.label }}], [{% if result.symbol %}${{ result.symbol | safe }}${% endif %}], strong[{{ result.printed }}],
{%- endfor %}
)
{% endif -%}
{% endfor -%}
{% if section.key == "appendix" -%}
#heading(level: 2)[Program]
Prepared with calcpack {{ program.version }}. Its ASCE 7 figures and section numbers come from secondary sources, not
from the standard itself. The engineer of record remains responsible for the inputs, the methods and the results.
{% endif -%}
