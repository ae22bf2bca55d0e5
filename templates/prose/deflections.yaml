# Rotations and deflections, where EI has a value.

deflections_title: Rotations and deflections
movements_reason: "Dividing by $EI$ gives the rotation of each joint{{ ', and the sway' if sways }}:"
spring_turn_note: the spring's moment over its stiffness
size_note: "{{ size }} {{ unit }}"
deflection_reason: |
  The deflection $y$ is positive {{ "downwards" if upright else "towards a member's right-hand side" }}, and its slope $y′$ at a joint is ${{ "" if clockwise else "−" }}θ$.
  Both follow from a known end by integrating the curvature $−M/EI${{ ", with any $αT_g/h$ from heat" if heated }}.
  A member deflects most where $y′ = 0$, or else at an end.
level_note: "$y′$ is zero, by trial, at $x$ = {% if start %}{{ start }} + $s$ = {% endif %}{{ x }} {{ units.length }}"
greatest_note: greatest
deflections_box: |
  Greatest deflection{{ "s" if deflections[1:] }}:
  {% for member, size, unit, way, x in deflections %}
    {{ member.name }} {{ size }} {{ unit }} {{ say("way", way=way) if not member.is_inclined else say("slant", way=way) }},
    {{ say("place", member=member, x=x, units=units) }}{{ "." if loop.last else ";" }}
  {% endfor %}
slight_deflections: "By comparison, {{ members|listed }} hardly {{ 'deflect' if members[1:] else 'deflects' }}."
