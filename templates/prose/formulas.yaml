# The formula page.

formulas_title: Formulas
formulas_fixed_end: Fixed-end moments
formulas_signs: "Moments act on the member and are positive {{ 'clockwise' if clockwise else 'anticlockwise' }}. The span is $L$."
formulas_case: |
  {{ {"central_point": "Central point load", "point": "Point load", "uniform": "Uniform load",
      "rising": "Triangular load", "couple": "Clockwise couple" if clockwise else "Anticlockwise couple",
      "partial": "Any spread load, with $J_n = ∫wx^n dx$ from $x_1$ to $x_2$",
      "gradient": "Top warmer than the underside by $T_g$, across a depth $h$",
      "settlement": "B sinks below A" if clockwise else "B rises above A",
      "rotation": "A turns clockwise" if clockwise else "A turns anticlockwise"}[key] }}
formulas_growth: A rise of $T$ degrees lengthens it by $e = αTL$.
formulas_stiffness: Stiffness and carry-over
formulas_far_end: "{{ 'far end pinned: nothing is carried over' if released else 'far end fixed: half is carried over' }}"
formulas_factor: The distribution factor of a member at a joint is $K/ΣK$.
formulas_slope_deflection: Slope-deflection equation
formulas_pinned: B pinned
formulas_rotations: |
  $θ_A$ and $θ_B$ are the rotations of the ends, and $δ/L$ is that of the chord;
  all are positive {{ "clockwise" if clockwise else "anticlockwise" }}.
