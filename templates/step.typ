{% if not item.symbol -%}
#fact([{{ item.title }}], [{{ item.cite }}], strong[{{ item.printed }}], [{{ item.note }}])
{% elif item.parts | length == 1 -%}
#fact([{{ item.title }}], [{{ item.cite }}], ${{ item.symbol | safe }} = {{ item.parts[0] | safe }}$, [{{ item.note }}])
{% else -%}
{! A sum of hundreds of terms must be free to run on to the next page. -!}
{% set is_long = item.parts | join | length > 3000 -%}
#step([{{ item.title }}], [{{ item.cite }}], is-long: {{ is_long }}, chain(is-long: {{ is_long }}, (
  {%- for part in item.parts %}{% if firm.detail == "full" or loop.first or loop.last %}${% if loop.first %}{{ item.symbol | safe }}{% else %}""{% endif %} = {{ part | safe }}$, {% endif %}{% endfor -%}
)), [{{ item.note }}])
{% endif -%}
