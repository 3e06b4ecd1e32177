{% if item.demand -%}
#step([{{ item.title }}], [{{ item.cite }}], grid(columns: (1fr, auto), column-gutter: 12pt, align: horizon, chain((
  {%- for part in item.demand.parts %}${% if not loop.first %}"" = {% endif %}{{ part | safe }}$, {% endfor -%}
  {%- for part in item.capacity.parts | reverse %}$"" {% if loop.first %}{{ item.relation | safe }}{% else %}={% endif %} {{ part | safe }}$, {% endfor -%}
)), [{% if item.ratio %}Ratio {{ item.ratio }} #h(6pt) {% endif %}#verdict({{ item.passes }})]), [{{ item.note }}])
{% else -%}
#fact([{{ item.title }}], [{{ item.cite }}], verdict({{ item.passes }}), [{{ item.note }}])
{% endif -%}
