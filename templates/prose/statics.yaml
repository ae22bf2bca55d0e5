# Shears, reactions, checks, and the values along the members.

residue: What is left is only rounding. Every end moment here is really zero, and is taken as zero from now on.

mirrored: |
  By symmetry, mirrored ends have equal and opposite moments. Rounding has parted them a little, so each pair is given its mean size.

shears_title: Free bodies and end shears
shears_reason: |
  {% if both %}From here on, the end moments are those found by {{ method|method_name("task") }}.{% endif %}
  {% if upright %}The end shears $V$ are positive upwards.
  {% else %}The end shears $S$ act across each member, and are positive towards the left-hand side as one walks from its first joint to its second.
  {% endif %}
  {% if spans %}Moments about a member's second end give the shear at its first; $ΣWb$ is the anticlockwise moment of its loads about the second end.{% endif %}
  {% if overhangs %}The outer end of an overhang carries only what lies beyond it.{% endif %}
  The other shear is what remains of the total load $ΣW${{ ", which counts as positive the other way, towards the right-hand side" if not upright }}.

axial_title: Axial forces
axial_reason: |
  Each joint is held in equilibrium by its loads and by the shears and axial forces $N$ of its members. Tension is positive.
  {% if sloping %}The factors are the sines and cosines of the slopes.{% endif %}
  {% if along %}Along a member the force changes by $ΣW_t$, the load acting towards its second joint.{% endif %}
resolved_note: "{{ 'Σ$' ~ way ~ '$' if way else 'across ' ~ member }} at {{ joint }}"
slope_note: along the slope at {{ joint }}
spring_from_movement: |
  Statics alone goes no further. But the force $F$ in the spring at {{ joint }}, positive {{ say("way", way=way) }}, is its stiffness times its movement.
lever_rule: |
  Both {{ first }} and {{ last }} hold the line between them lengthwise, so statics cannot say how they share a force along it.
  It is shared as by members of equal $EA$:
  {% if loaded %}the total length cannot change, so {{ first }} takes each force times its distance from {{ last }}, over that length.
  {% else %}here there is no such force to share.
  {% endif %}
axial_from_stiffness: |
  No joint now gives a force by statics alone. The force in {{ member }} is therefore taken from a stiffness
  analysis in which all members have equal $EA$.

reactions_title: Reactions
reactions_reason: |
  Each support balances the member ends that meet on it and any load on the joint itself.
reaction_senses: |
  {{ ["H" in parts and "$H$ is positive to the right", "V" in parts and "$V$ is positive upwards",
    "M" in parts and "$M$ is positive " ~ ("clockwise" if clockwise else "anticlockwise")]|select|listed }}.

normal_note: at right angles to the slope

checks_title: Checks
joint_check_heading: Moments at the joints
couple_note: applied couple {{ value }}
whole_heading: "Equilibrium of the whole {{ 'beam' if beam else 'frame' }}"
sum_note: |
  {{ "loads" if loads else "reactions" }},
  {{ {"V": ("up", "down"), "H": ("to the left", "to the right"), "M": ("anticlockwise", "clockwise")}[part][loads] }}
  {{ "about " ~ joint if part == "M" }}
balance_verdict: |
  The reactions balance the loads{{ "" if exactly else " to within the rounding of the figures" }}.
  {% if not horizontal %}There are no horizontal forces.{% endif %}
out_of_balance: The reactions do not balance the loads, because the working was cut short.
statics_only: |
  {% if determinate %}These sums test the statics only.
  {% else %}These sums test the statics only: wrong end moments would pass them too, provided that they balanced at the joints.
  {% endif %}
rotations_heading: Rotations at the joints
rotations_reason: |
  Let $μ$ be a final end moment less its fixed-end moment. End P of a member PQ{{ " of section $nI$" if not even }} then turns through
  $EIθ_{PQ} = L(2μ_{PQ} − μ_{QP})/{{ "6" if even else "(6n)" }}{{ " + EIδ/L" if sways }}${{ ", with $δ$ from the sway" if sways }}.
  {% if shared %}Ends that are rigidly joined{{ ", and any spring there," if springs }} must turn alike{{ ", and the result at " ~ fixed|listed ~ " must be zero" if fixed }}.
  {% else %}The result at {{ fixed|listed }} must be zero.
  {% endif %}
  {% if turned %}(The given rotation at {{ turned|listed }} is in the fixed-end moments, and so is not counted again.){% endif %}
change_row: $μ$
chord_row: $EIδ/L$
rotation_row: $EIθ$
rotations_verdict: |
  {% if fails %}
    The check fails: at {{ joint }}, $EIθ$ {{ "is out by" if fixed else "differs by" }} {{ gap }} {{ unit }}, so the end moments are in error.
  {% elif gap %}The rotations agree to within {{ gap }} {{ unit }} in $EIθ$, which the accuracy of the moments accounts for.
  {% else %}The rotations agree.
  {% endif %}
springs_heading: "{{ 'Forces in the springs' if count > 1 else 'Force in the spring' }}"
springs_reason: A spring's force $F$ is its stiffness $c$ times its movement, and must match the reaction there.
spring_note: ${{ name }}$ = {{ value }}
springs_verdict: |
  {% if fails %}The check fails, so the end moments are in error.
  {% else %}They agree{{ " to within the rounding of the figures" if not exactly }}.
  {% endif %}
exact_heading: "{{ 'The two methods and' if both else 'Comparison with' }} the exact solution"
worked_row: "{{ 'Worked' if alone else method|method_name('row') }}"
exact_row: Exact
exact_verdict: |
  The exact moments come from a separate stiffness analysis.
  {% set limits = [cycles and cycles ~ (" cycles" if cycles > 1 else " cycle"),
    decimals is not none and decimals ~ (" decimal" if decimals == 1 else " decimals")]|select|list %}
  {{ "With " ~ limits|listed ~ " as asked, the" if limits else "The" }}
  {% if error %}largest difference is {{ error }} {{ unit }}{% if percent %}, or {{ percent }}% of the largest end moment{% endif %}.
  {% else %}worked moments agree with them to the last digit.
  {% endif %}
  {% if rough %}The shears, the reactions and all that follows come from the worked moments, and share their error.{% endif %}

along_title: Greatest moments and points of contraflexure
along_reason: |
  Distances $x$ run from each member's first joint.
  {% if upright %}The bending moment $M(x)$ is positive when sagging,
  {% else %}The bending moment $M(x)$ is positive with tension on the right-hand side, walking that way,
  {% endif %}
  and the shear force ${{ letter }}(x)$ is its slope. So for a member PQ, ${{ letter }}(0) = {{ letter }}_{PQ}$ and
  ${{ letter }}(L) = −{{ letter }}_{QP}$, while $M(0) = {{ "−" if not clockwise }}M_{PQ}$ and $M(L) = {{ "−" if clockwise }}M_{QP}$.
  {% if spread %}
  At a distance $s$ past a known section, under a {{ "downward load $w$" if upright else "load $w$ towards that side" }}{{ " that grows by $q$ per unit length" if varying }}, the moment is
  $M + {{ letter }}s − ws^2/2{{ " − qs^3/6" if varying }}${{ "; a load the other way has the opposite sign" if reversed }}.
  The moment turns where the shear changes sign, and itself changes sign at a point of contraflexure.
  {% else %}
  At a distance $s$ past a known section the moment is $M + {{ letter }}s$, which changes sign at a point of contraflexure.
  {% endif %}
  {% if jumps %}A raised − or + means just before or just after a load.{% endif %}
  {% if spans %}The free moment is the greatest that a member would have if it were simply supported.{% endif %}
end_values: |
  At the ends, {% for name, number in shears %}${{ name }}$ = {{ number }}{{ " and " if loop.first }}{% endfor %} {{ units.force }};
  {% for name, number in moments %}${{ name }}$ = {{ number }}{{ " and " if loop.first }}{% endfor %} {{ units.moment }}.
greatest: "greatest {{ ('sagging' if positive else 'hogging') if upright else ('positive' if positive else 'negative') }}"
peak_under_load: |
  The shear changes sign under the load, so the {{ say("greatest", positive=positive, upright=upright) }} moment is
  {{ moment }} {{ units.moment }}, at $x$ = {{ x }} {{ units.length }}.
turn_at_load: |
  The shear changes sign under the load, so the moment has a {{ "local peak" if peak else "dip" }} of
  {{ moment }} {{ units.moment }} at $x$ = {{ x }} {{ units.length }}.
greatest_at: |
  The {{ say("greatest", positive=positive, upright=upright) }} moment is {{ moment }} {{ units.moment }}, at $x$ = {{ x }} {{ units.length }}{{
    {-1: ", just before the couple", 0: "", 1: ", just after the couple"}[side] }}.
false_contraflexure: |
  {{ "Any other" if others else "The" }} change of sign along this member comes only from the error in its end moments, and is not in the exact solution.
contraflexure_at_load: "The moment changes sign at $x$ = {{ x }} {{ units.length }}, a point of contraflexure."
zero_shear_note: zero shear
contraflexure_note: contraflexure
shear_peak_note: where the load is zero
peak_note: "{{ say('greatest', positive=positive, upright=upright) }}"
turn_note: "{{ 'local peak' if peak else 'dip' }}"
by_trial: |
  Solving by trial{% if start %}, with $x$ = {{ start }} + $s$,{% endif %} puts
  {{ "zero free shear" if free else "zero shear" if shear else "contraflexure" }} at $x$ = {{ places|map(attribute="printed")|listed }} {{ unit }}.
free_note: free moment
free_shear_note: zero free shear
free_reason: The free moment is this moment less the straight line from $M(0)$ to $M(L)$.
stretch_load: |
  From $x$ = {{ x }} {{ units.length }} {{ "the load acts " ~ say("way", way=way) if way else "the loads cancel" }}:
inside_end_reason: "A load acts right at {{ joint }}, so just inside the member"

diagrams_title: Diagrams
diagrams_reason: |
  {% if zeros %}A dot marks a point of zero shear or of contraflexure, with its distance from the member's first joint.{% endif %}
  {% if not upright %}Moments are labelled by size; the side on which they are drawn gives their sense.{% endif %}
