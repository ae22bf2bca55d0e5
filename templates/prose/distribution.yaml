# Moment distribution, with and without sway.

# A method's name in the `form` of a "title", a "task" or the label of a "row"; and its stages in a marking scheme.
method_moment-distribution: "{{ 'Distribution' if form == 'row' else 'moment distribution' }}"
stage_factors: Stiffnesses and distribution factors
stage_distribution: Distribution and end moments
stage_held: Held distribution and restraining force
stage_assumed: Assumed sway, its distribution and force
stage_correction: Sway correction and end moments

factors_title: Distribution factors
factors_reason: |
  The members at a joint share an unbalanced moment in proportion to their
  {% if relative %}relative stiffnesses $K = I/L$.{% else %}stiffnesses $K = 4EI/L$.{% endif %}
  {% if released %}A member whose far end is released once and then left free to turn is only three-quarters as stiff.{% endif %}
  {% if springs %}
  The rotational {{ "springs take their shares" if springs[1:] else "spring takes its share" }} too, under the {{ "names" if springs[1:] else "name" }}
  {{ springs|map(attribute="name")|listed }}. A spring's stiffness $c$ is written as a multiple of ${{ "I" if relative else "EI" }}${{ ", after dividing it by the 4$E$ that the members leave out" if relative }}.
  {% endif %}
factor_heads: "Joint | Member | $K$ | $ΣK$ | DF = $K/ΣK$ {{ '| Far end' if reasons }}"
far_end_pinned: "{{ joint }} is free to turn"
far_end_overhung: only an overhang past {{ joint }}
far_end_hinged: hinged at {{ joint }}
other_factors: |
  {% if not shared and not single %}No joint can turn.{% endif %}
  {% if fixed %}DF = 0 at {{ fixed|listed }}, which {{ "are" if fixed[1:] else "is" }} not free to turn.{% endif %}
  {% if single %}DF = 1 for {{ single|listed }}, since {{ "each is" if single[1:] else "it is" }} the only end that resists turning there.{% endif %}
  {% if branched %}{{ overhangs|listed }} only overhang, and so have no stiffness (DF = 0).
  {% elif overhangs %}{{ overhangs|listed }} {{ "have" if overhangs[1:] else "has" }} a free end, and so no stiffness (DF = 0).
  {% endif %}

distribution_title: Moment distribution
braced_reason: |
  {{ "But for the change of temperature, the" if warms else "The" }} members keep their length and tie the joints to the supports, so the frame cannot sway.
symmetric_still: "{{ 'This loading allows none of the sways that the structure could have.' if halved else 'The structure and its loads are symmetric, so it does not sway.' }}"
couples_reason: |
  At {{ joints|listed }} the end moments must add up to the applied couple,
  so the unbalanced moment there is their sum less the couple.
release_reason: |
  First, {{ "ends" if ends[1:] else "end" }} {{ ends|listed }} {{ "are" if ends[1:] else "is" }} released, once only, to
  {{ "zero" if zero else "the moment that statics requires" }}{{ ", and half of the change is carried to the other end" if carried and not known }}.
  {% if known %}
  Statics gives both end moments of {{ known|listed }}, so nothing is carried over along {{ "them" if known[1:] else "it" }}{{
    "; elsewhere half of the change is carried to the other end" if carried }}.
  {% endif %}
cycles_reason: |
  {% if cycles %}
    {% if style == "spreadsheet" %}In each cycle a joint's moments are summed, and the sum, with its sign reversed, is shared by the factors.
    {% else %}Each distribution cancels a joint's unbalanced moment, shared by the factors.
    {% endif %}
    {% if cycles > 1 or walls %}Half of each {{ "member's " if springs }}share is carried over to {{ "its" if springs else "the member's" }} other end{{ ", unless that end has been released" if pins }}{{ " (but not across the axis)" if cut }}.{% endif %}
    {% if stopped %}As asked, the table stops at distribution {{ cycles }}, and nothing is carried over from that one.
    {% elif cycles == 1 %}No further cycle is needed.
    {% else %}After {{ cycles }} cycles what is left is negligible{{ ", and only the fixed supports take the last carry-over" if walls }}.
    {% endif %}
    {% if not fractions %}The largest share at a joint takes any odd digit from rounding.{% endif %}
  {% else %}
    No joint is {{ "then " if pins }}out of balance, so there is nothing to distribute.
  {% endif %}

joint_row: Joint
end_row: Member end
factor_row: DF
couple_row: Applied couple
decimal_row: In decimals
table_row: |
  {% if kind == "fem" %}FEM
  {% elif kind == "release" %}{{ "Balance" if style == "spreadsheet" else "Release" }}
  {% elif kind == "unbalanced" %}{{ "Sum, reversed" if style == "spreadsheet" else "Unbalanced" }}
  {% elif kind == "distribution" %}Distribution {{ index }}
  {% elif kind == "carry_over" %}Carry-over
  {% elif kind == "subtotal" %}{{ "Sum" if style != "spreadsheet" else "Net" if index else "Initial moments" }}
  {% else %}{{ "Net (total)" if style == "spreadsheet" else "Total" }}
  {% endif %}
table_part: "Part {{ index }} of {{ count }}: {{ 'joint ' ~ first if first == last else 'joints ' ~ first ~ ' to ' ~ last }}"

sway_title: "{{ 'Sway' if sideways else 'Joints that can deflect' }}"
freedoms: |
  {% set ways = {"right": "sideways", "down": "vertically"} %}
  {% if freedoms[1:] %}
    With no member changing its length, the joints{{ " other than free ends" if overhangs }} can still move in {{ freedoms|length }} independent ways:
    {% for name, joint, way in freedoms %}{{ joint }} {{ ways[way] }} (${{ name }}$){{ "." if loop.last else " and" if loop.revindex == 2 else "," }} {% endfor %}
  {% else %}
    No {{ "rigid " if springs }}support stops {{ freedoms[0][1] }} from moving {{ ways[freedoms[0][2]] }}; call that movement $Δ$.
  {% endif %}
  {{ say("freedom_notes", springs=springs, points=points, sideways=sideways) }}
symmetric_freedoms: |
  {% set ways = {"right": "sideways", "down": "vertically"} %}
  With no member changing its length, the joints{{ " other than free ends" if overhangs }} could move in {{ count }} independent ways.
  But the {{ "beam" if beam else "frame" }} and its loads are symmetric, so {{ "it does not lean to one side, and " if could_lean }}only
  {{ "these movements can happen:" if freedoms[1:] else "one movement can happen:" }}
  {% for name, joint, way in freedoms %}
    {{ joint }} {{ ways[way] }} (${{ name }}$){{ ", mirrored by " ~ images[loop.index0] if images[loop.index0] }}{{ "." if loop.last else ";" }}
  {% endfor %}
  {{ say("freedom_notes", springs=springs, points=points, sideways=sideways) }}
freedom_notes: |
  {% if points %}{{ points|listed }} {{ "are only points on straight members, which can deflect" if points[1:] else "is only a point on a straight member, which can deflect" }} there.{% endif %}
  {% if springs %}The {{ "springs at " ~ springs|listed ~ " resist" if springs[1:] else "spring at " ~ springs[0] ~ " resists" }} only by giving way.{% endif %}
  {% if not sideways %}Such a movement is treated just as the sway of a frame is.{% endif %}
sway_causes: |
  {% set words = {"side_load": "it is loaded sideways", "shape": "its shape is not symmetric",
    "sections": "its sections are not symmetric", "supports": "its supports or hinges are not symmetric",
    "loading": "its loads are not symmetric", "heat": "its change of temperature is not symmetric", "settlement": "its supports do not settle symmetrically"} %}
  {% if still %}{{ "The frame and its loads are symmetric, so no sway is expected." if not causes }}
  {% elif causes %}The frame sways because {{ causes|map("in_words", words)|listed }}.
  {% else %}The frame and its loads are symmetric, so it does not lean to one side, but its joints still move symmetrically.
  {% endif %}
superposition_reason: |
  Moment distribution lets joints turn but not move. So the structure is first held by
  {% if count > 1 %}imaginary props, and then given each sway in turn, in the multiples that leave no force in the props.
  {% else %}an imaginary prop, and then given an assumed sway, in the multiple $k$ that leaves no force in the prop.
  {% endif %}
  {% if paired %}A joint and its mirror image are propped as a pair, and each takes half of the pair's force.{% endif %}
prop_test_reason: To see whether it happens, each such movement is stopped by an imaginary prop, and the force in the prop is found.
held_title: Analysis with the sway held
pure_sway: "No member has a fixed-end moment, so while the sway is held every end moment is zero and no table is needed."
restraint_heading: Restraining force ${{ name }}$ at {{ joint }}{{ ' and ' ~ image if image }}
restraint_reason: |
  {% set against = "positive " ~ ("to the left" if way == "right" else "upwards") ~ (" at " ~ joint if image else "") %}
  {% if marked %}A raised 0 marks a value in the held structure.{% endif %}
  {% if again %}${{ name }}$ is {{ against }}, and is found in the same way.
  {% elif cut %}
    {{ say("cut_shears", shears=shears, way=way) }}
    The prop's force ${{ name }}$, {{ against }}, balances {{ ("these" if shears[1:] else "this") ~ " and " if shears }}the loads on the part that is free to move.
  {% else %}
    The prop's force ${{ name }}$, {{ against }}, follows from virtual work with that movement equal to 1.
    {{ say("virtual_work", loads=loads, travels=travels) }}
  {% endif %}
  {% if strained %}A spring that has already been moved pushes back, with its stiffness $c$ times that movement.
  {% elif springs %}A spring gives no force until it is moved.
  {% endif %}
cut_shears: |
  {% if shears %}
    {% set ends = shears|map("last")|list %}
    Moments about the {{ "moving end of each member" if shears[1:] else "moving end of " ~ ends[0].name }} give the {{ "horizontal" if way == "right" else "vertical" }} force on its
    other end, positive {{ "to the right" if way == "right" else "upwards" }}: {{ shears|map("first")|map("math")|listed if not shears[3:] else "$" ~ shears[0][0] ~ "$ and so on" }}.
  {% endif %}
virtual_work: |
  Each member's end moments work through its chord rotation $δ/L${{ "; $ΣWm$ is each load times its movement $m$" if loads }}.
  {% if travels %}A load's resultant moves in proportion between its member's ends.{% endif %}
travel_note: "load {{ 'on' if central else 'at $a$ along' }} {{ member }}, {{ 'to the right' if right else 'downwards' }}"
no_sway: |
  The restraining {{ "forces are" if count > 1 else "force is" }} zero{{ " but for rounding" if not exactly }}{{ ", as symmetry requires" if symmetric }}.
  So there is no sway, and the moments of the held analysis are the final ones.

assumed_title: "Assumed sway{{ ' ' ~ index if count > 1 }}"
sway_shape_reason: |
  Let {{ joint }} move ${{ delta }}$ {{ "to the right" if way == "right" else "down" }}{{ ", matched by " ~ image if image }}{{ ", with the other sways held" if others }}.
sway_shape_above: |
  {{ joint }} moves ${{ delta }}$ {{ "to the right" if way == "right" else "down" }}, with the displaced shape and the values of $δ$ found above.
sway_across: |
  {% set senses = ("clockwise", "anticlockwise")[::1 if clockwise else -1] %}
  {% if not (forward or backward) %}No chord turns.{% elif not again %}$δ$ is the movement of one end across a member, relative to the other.{% endif %}
  {% if forward %}{{ forward|listed }} {{ "turn" if forward[1:] else "turns" }} {{ senses[0] }}, with $δ = {{ delta }}$.{% endif %}
  {% if backward %}{{ backward|listed }} {{ "turn" if backward[1:] else "turns" }} {{ senses[1] }}, with $δ = −{{ delta }}$.{% endif %}
sway_geometry_reason: |
  {% for joint, angle in slopes.items() %}{{ joint }} stays on its slope, so its vertical movement is $tan {{ angle }}°$ times its horizontal one. {% endfor %}
  {% if again %}The members keep their length, so the joints move as in the table.{% else %}
  Let a member's second end lie $X$ to the right of its first and $Y$ above it, and move by $u$ and $v$ relative to it.
  The member keeps its length only if $Xu + Yv = 0$, which fixes the movements in the table.
  {% endif %}
keeps_length: for {{ member }}
sway_resolved_reason: |
  The relative movement across a member is $δ$, positive where its chord turns {{ "clockwise" if clockwise else "anticlockwise" }}.
movement_heads: Joint | To the right | Up
sway_moments_reason: |
  {% if bends %}With the joints kept from turning, the sway puts $−6EIδ/L^2$ on both ends of a member{{
    "; where one end is free to turn, it puts $−3EIδ/L^2$ on the other alone" if released }}.
  {% else %}This sway bends no member, so it needs no table.
  {% endif %}
assume: |
  {{ "As before," if again else "The size of the sway is not yet known, so" }}
  {% if not ratio %}a round value is assumed:
  {% elif simple %}convenient values in this ratio are assumed:
  {% else %}the largest is given a round value, and the others follow in this ratio:
  {% endif %}
spring_sway: |
  The force in a spring is its stiffness times its movement, so the size of the sway is needed.
  {{ "The assumed moments give" if bends else "Assume" }}
sway_force_heading: "{{ 'Forces' if count > 1 else 'Force' }} for this sway"
sway_force_reason: |
  {% if count > 1 %}Prop $i$ must apply a force $R′_{ij}$ in sway $j$, positive in the direction of its own $Δ$.
  {% else %}To cause this sway, a force $R′$ must act in the direction of $Δ$.
  {% endif %}
  It is found as $R$ was, without the loads and with the signs reversed.
correction_title: "Sway correction and final moments"
correction_reason: |
  {% if count > 1 %}The real structure has no props, so at each prop $i$ the sways together must cancel $R_i$:
  $R′_{i1}k_1 + R′_{i2}k_2{{ " + …" if count > 2 }} = R_i$.
  {% else %}The real structure has no prop, so $k$ times the assumed sway must cancel $R$.
  {% endif %}
real_sway_reason: |
  {% if count > 1 %}Each real sway is its $k$ times the assumed one, $Δ′$, whose size follows from the values assumed.
  {% else %}The real sway is $k$ times the assumed one, $Δ′$, whose size follows from the values assumed.
  {% endif %}
sway_directions: |
  {% set words = {"right": {1: "to the right", -1: "to the left"}, "down": {1: "downwards", -1: "upwards"}} %}
  {% set clauses = [] %}
  {% for joint, way, sign in moves if not (leans and way == "right" and sign == leans) %}
    {% set _ = clauses.append(joint ~ (" moves " ~ words[way][sign] if sign else
      " does not move " ~ ("sideways" if way == "right" else "vertically"))) %}
  {% endfor %}
  {{ ([leans and "The frame sways " ~ words["right"][leans]]|select|list + clauses)|listed }}.
  {% if rounded %}What the working leaves of a movement that does not happen is only its own error.{% endif %}
final_reason: |
  Each final moment is {{ "the sum of the corrected sway moments" if count > 1 else "$k$ times the assumed sway moment" }}{{ ", plus the non-sway moment" if held }}.
assumed_row: "Assumed sway{{ ' ' ~ index if count > 1 }}"
corrected_row: "× ${{ name }}$"
held_row: Non-sway
final_row: Final
