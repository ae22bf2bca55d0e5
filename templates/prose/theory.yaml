# The derivations of --theory. Their member is PQ, so that it is not taken for one of the problem's.

theory_title: Theory
theory_member_title: "{{ 'A' if apart else 'Theory: a' }} member bent by its end moments"
theory_not_needed: The working needs no stiffness and no carry-over, so there is nothing to derive.
theory_member: |
  A member PQ of length $L$ and rigidity $EI$ carries no load between its ends. The moments $M_{PQ}$ and $M_{QP}$ act on it,
  and its ends turn through the small angles $θ_P$ and $θ_Q$.
  {% if chord %}Q also moves $δ$ across the member, relative to P, so that its chord turns through $δ/L$.{% endif %}
  Moments and rotations are positive {{ "clockwise" if clockwise else "anticlockwise" }}.
theory_integrate: |
  The sagging moment $M$ runs in a straight line from ${{ "" if clockwise else "−" }}M_{PQ}$ at P to ${{ "−" if clockwise else "" }}M_{QP}$ at Q.
  With $x$ measured from P and the deflection $y$ {{ "downwards" if clockwise else "upwards" }}, $EIy″ = {{ "−" if clockwise else "" }}M$.
  Integrate twice, from $y′ = θ_P$ and $y = 0$ at P:
theory_far_end: "At Q, $x = L$, $y′ = θ_Q$ and $y = {{ 'δ' if chord else '0' }}$:"
theory_solve: "Solving these two for the moments gives the end equations:"

theory_cases_title: "{{ 'The' if apart else 'Theory: the' }} standard cases"
theory_stiffness: The stiffness $K$ of an end is the moment that it takes for each radian that it turns.
theory_case_heading: |
  {{ {"fixed": "Far end fixed", "pinned": "Far end pinned", "symmetric": "Symmetric bending",
      "antisymmetric": "Antisymmetric bending", "shifted": "Ends out of line",
      "shifted_pinned": "Ends out of line, one pinned"}[case] }}
theory_fixed: |
  Turn P while Q is held, so that $θ_Q = 0${{ " and $δ = 0$" if chord }} in the end equations.
  Half of the moment at P then appears at Q, with the same sign.
theory_pinned: |
  Turn P while Q is free to turn{{ ", with $δ = 0$" if chord }}. Then $M_{QP} = 0$, so nothing is carried over, and the second end
  equation gives $θ_Q$.
theory_symmetric: |
  A member that crosses the axis of a symmetric structure under symmetric loads has $θ_Q = −θ_P${{ " and $δ = 0$" if chord }}.
  {% if stiffness %}Both ends are turned at once, so nothing is left to carry over.{% endif %}
theory_antisymmetric: |
  A member that crosses the axis of a symmetric structure under antisymmetric loads has $θ_Q = θ_P$.
  {% if chord %}Take $δ = 0$ while its ends turn.{% endif %}
  {% if stiffness %}Both ends are turned at once, so nothing is left to carry over.{% endif %}
theory_shifted: |
  Move Q across the member by $δ$ while neither end can turn, so that $θ_P = θ_Q = 0$. Both moments oppose the turning of the chord.
theory_shifted_pinned: |
  Move Q across the member by $δ$ while P cannot turn but Q can, so that $θ_P = 0$ and $M_{QP} = 0$.
  The moment at P is half of what it would be with both ends fixed.
theory_sway: For a column whose top sways by $Δ$ over a foot that stays still, $δ$ has the size of $Δ$.
theory_carry_over: the carry-over factor

theory_factor_title: "{{ 'The' if apart else 'Theory: the' }} distribution factor"
theory_factor: |
  A couple $M$ turns a rigid joint through $θ$. Every member there turns with it, and so takes its own stiffness times $θ$.
  Together they balance the couple. With three members, and $ΣK$ for the sum of their stiffnesses:
theory_factor_note: the distribution factor of member 1
theory_balancing: |
  So each member takes the share $K/ΣK$, and the shares add up to 1. To release a locked joint is to apply a couple equal and
  opposite to its unbalanced moment, and that couple is shared in this way.
  {% if relative %}Only the ratios matter, so each $K$ may be divided by $4E$, which turns $4EI/L$ into $I/L$.{% endif %}

theory_equations_title: "{{ 'The' if apart else 'Theory: the' }} slope-deflection equation"
theory_equations: |
  With both ends held, the loads on a member give it the fixed-end moments $M_{FPQ}$ and $M_{FQP}$.
  Letting the ends move adds the moments of the end equations:
theory_equations_pinned: |
  If Q is pinned, statics gives $M_{QP}$: it is zero unless an overhang or a couple acts there.
  Taking half of the like equation for $M_{QP}$ from this one removes $θ_Q$:

caption_BentMember: |
  {{ {"any": "The member, bent", "fixed": "P turned, Q fixed", "pinned": "P turned, Q pinned",
      "symmetric": "Ends turned opposite ways", "antisymmetric": "Ends turned the same way",
      "shifted": "Q moved, both fixed", "shifted_pinned": "Q moved and pinned"}[figure.case] }}.
caption_TurnedJoint: A joint turned by a couple.
