#step([{{ item.title }}], [{{ item.cite }}],
{%- if item.symbol %} chain((
  {%- for part in item.parts %}${% if loop.first %}{{ item.symbol | safe }}{% else %}""{% endif %} = {{ part | safe }}$, {% endfor -%}
)),
{%- else %} strong[{{ item.printed }}],
{%- endif %} [{{ item.note }}])
