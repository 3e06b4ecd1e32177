#step([{{ item.title }}], [{{ item.cite }}], [
  {%- if item.demand -%}
  #chain((
    {%- for part in item.demand.parts %}${% if not loop.first %}"" = {% endif %}{{ part | safe }}$, {% endfor -%}
    {%- for part in item.capacity.parts | reverse %}$"" {% if loop.first %}{{ item.relation | safe }}{% else %}={% endif %} {{ part | safe }}$, {% endfor -%}
  )) #h(10pt) {% if item.ratio %}Ratio {{ item.ratio }} #h(6pt) {% endif %}
  {%- endif -%}
  #verdict({{ item.passes }})], [{{ item.note }}])
