{% extends "cover.typ" %}
{% block letterhead %}
#block(width: 100%, height: 1.5in, fill: black, inset: 16pt, align(bottom, text(fill: white, size: 20pt, strong(upper[{{ firm.name }}]))))
{% endblock %}
