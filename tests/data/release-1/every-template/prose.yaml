# Moment distribution, with and without sway.

factors_title: Distribution factors
factors_reason: |
  The members at a joint share an unbalanced moment in proportion to their
  {% if relative %}relative stiffnesses $K = I/L$.{% else %}stiffnesses $K = 4EI/L$.{% endif %}
  {% if released %}A member whose far end is released once and then left free to turn is only three-quarters as stiff.{% endif %}
factor_heads: "Joint | Member | $K$ | $ΣK$ | DF = $K/ΣK$ {{ '| Far end' if reasons }}"
far_end_pinned: "{{ joint }} is free to turn"
far_end_overhung: only an overhang past {{ joint }}
far_end_hinged: hinged at {{ joint }}
other_factors: |
  {% if not shared %}No joint that turns has two members to share a moment.{% endif %}
  {% if fixed %}{{ "Joints" if fixed[1:] else "Joint" }} {{ fixed|listed }} cannot turn, so nothing is distributed there (DF = 0).{% endif %}
  {% if single %}
  {{ "Ends" if single[1:] else "End" }} {{ single|listed }} {{ "each turn" if single[1:] else "turns" }} with no other span to share with (DF = 1).
  {% endif %}
  {% if overhangs %}{{ overhangs|listed }} {{ "have" if overhangs[1:] else "has" }} a free end, and so no stiffness (DF = 0).{% endif %}

distribution_title: Moment distribution
braced_reason: The supports and the members between them stop the joints from moving, so the frame cannot sway.
couples_reason: |
  At {{ joints|listed }} the end moments must add up to the applied couple,
  so the unbalanced moment there is their sum less the couple.
release_reason: |
  First, {{ "ends" if ends[1:] else "end" }} {{ ends|listed }} {{ "are" if ends[1:] else "is" }} released, once only, to
  {{ "zero" if zero else "the moment that statics requires" }}{{ ", and half of the change is carried to the other end" if carried }}.
cycles_reason: |
  {% if cycles %}
    {% if style == "spreadsheet" %}In each cycle a joint's moments are summed, and the sum, with its sign reversed, is shared by the factors.
    {% else %}Each distribution cancels a joint's unbalanced moment, shared by the factors.
    {% endif %}
    {% if cycles > 1 or walls %}Half of each share is carried over to the member's other end{{ ", unless that end has been released" if pins }}.{% endif %}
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

sway_title: "{{ 'Joints that can deflect' if beam else 'Sway' }}"
freedoms: |
  {% set ways = {"right": "sideways", "down": "vertically"} %}
  {% if freedoms[1:] %}
    With no member changing its length, the joints can still move in {{ freedoms|length }} independent ways:
    {% for name, joint, way in freedoms %}{{ joint }} {{ ways[way] }} (${{ name }}$){{ "." if loop.last else " and" if loop.revindex == 2 else "," }} {% endfor %}
  {% else %}
    No support stops {{ freedoms[0][1] }} from moving {{ ways[freedoms[0][2]] }}; call that movement $Δ$.
  {% endif %}
  {% if springs %}The {{ "springs at " ~ springs|listed ~ " resist" if springs[1:] else "spring at " ~ springs[0] ~ " resists" }} only by giving way.{% endif %}
  {% if beam %}Such a movement is treated just as the sway of a frame is.{% endif %}
sway_causes: |
  {% set words = {"side_load": "it is loaded sideways", "shape": "its shape is not symmetric",
    "sections": "its sections are not symmetric", "supports": "its supports or hinges are not symmetric",
    "loading": "its loads are not symmetric", "settlement": "its supports do not settle symmetrically"} %}
  {% if still %}{{ "The frame and its loads are symmetric, so no sway is expected." if not causes }}
  {% elif causes %}The frame sways because {{ causes|map("in_words", words)|listed }}.
  {% else %}The frame and its loads are symmetric, so it does not lean to one side, but its joints still move symmetrically.
  {% endif %}
superposition_reason: |
  Moment distribution lets joints turn but not move. So the structure is first held by
  {% if count > 1 %}imaginary props, and then given each sway in turn. The proper multiple of each sway takes the forces out of the props.
  {% else %}an imaginary prop, and then given an assumed sway. The proper multiple $k$ of that sway takes the force out of the prop.
  {% endif %}
prop_test_reason: To see whether it happens, each such movement is stopped by an imaginary prop, and the force in the prop is found.
held_title: Analysis with the sway held
pure_sway: "No member has a fixed-end moment, so while the sway is held every end moment is zero and no table is needed."
restraint_heading: Restraining force ${{ name }}$ at {{ joint }}
restraint_reason: |
  {% set against = "to the left" if way == "right" else "upwards" %}
  {% if cut %}
    {% if shears %}
    ${{ shears[0][0] }}$ is the {{ "horizontal" if way == "right" else "vertical" }} force on member {{ shears[0][1].name }} at {{ shears[0][1].near }},
    positive {{ "to the right" if way == "right" else "upwards" }}; it comes from the member's moments about {{ shears[0][1].far }}.
    {% if shears[1:] %}The other {{ "members that turn are" if shears[2:] else "member that turns is" }} treated alike.{% endif %}
    {% endif %}
    The prop's force ${{ name }}$, {{ against }}, balances {{ "these forces and " if shears }}the loads on the part that is free to move.
  {% else %}
    The prop's force ${{ name }}$, {{ against }}, follows from virtual work with that movement equal to 1.
    Each member's end moments work through its chord rotation $δ/L$; $ΣWm$ is each load times its movement $m$.
    {% if travels %}A load whose resultant is $a$ along a member moves in proportion between the member's ends.{% endif %}
  {% endif %}
  {% if springs %}A spring gives no force until it is moved.{% endif %}
travel_note: "load on {{ member }}, {{ 'to the right' if right else 'downwards' }}"
no_sway: |
  The restraining {{ "forces are" if count > 1 else "force is" }} zero{{ " but for rounding" if not exactly }}{{ ", as symmetry requires" if symmetric }}.
  So there is no sway, and the moments of the held analysis are the final ones.

assumed_title: "Assumed sway{{ ' ' ~ index if count > 1 }}"
sway_shape_reason: |
  Let {{ joint }} move ${{ delta }}$ {{ "to the right" if way == "right" else "down" }}{{ ", with the other sways held" if others }}.
sway_shape_above: |
  {{ joint }} moves ${{ delta }}$ {{ "to the right" if way == "right" else "down" }}, with the displaced shape and the values of $δ$ found above.
sway_across: |
  {% set senses = ("clockwise", "anticlockwise")[::1 if clockwise else -1] %}
  {% if forward or backward %}$δ$ is the movement of one end across a member, relative to the other.{% else %}No chord turns.{% endif %}
  {% if forward %}{{ forward|listed }} {{ "turn" if forward[1:] else "turns" }} {{ senses[0] }}, with $δ = {{ delta }}$.{% endif %}
  {% if backward %}{{ backward|listed }} {{ "turn" if backward[1:] else "turns" }} {{ senses[1] }}, with $δ = −{{ delta }}$.{% endif %}
sway_geometry_reason: |
  Let a member's second end lie $X$ to the right of its first and $Y$ above it, and move by $u$ and $v$ relative to it.
  The member keeps its length only if $Xu + Yv = 0$, and that fixes the movements of the joints:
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
  The size of the sway is not yet known, so
  {% if not ratio %}a round value is assumed:
  {% elif simple %}round values in this ratio are assumed:
  {% else %}the largest is given a round value, and the others follow in this ratio:
  {% endif %}
spring_sway: |
  The force in a spring is its stiffness times its movement, so the size of the sway is needed.
  {{ "The assumed moments give" if bends else "Assume" }}
sway_force_heading: "{{ 'Forces' if count > 1 else 'Force' }} for this sway"
sway_force_reason: |
  {% if count > 1 %}To cause this sway, prop $i$ must apply a force $R′_{i{{ index }}}$ in the direction of its own $Δ$.
  {% else %}To cause this sway, a force $R′$ must act in the direction of $Δ$.
  {% endif %}
  That is the opposite way to $R$, so its sum is the same as before with the signs reversed, and without the loads.
correction_title: "Sway correction and final moments"
correction_reason: |
  {% if count > 1 %}The real structure has no props, so at each prop $i$ the sways together must cancel $R_i$:
  $R′_{i1}k_1 + R′_{i2}k_2{{ " + …" if count > 2 }} = R_i$.
  {% else %}The real structure has no prop, so $k$ times the assumed sway must cancel $R$.
  {% endif %}
final_reason: |
  Each final moment is {{ "the sum of the corrected sway moments" if count > 1 else "$k$ times the assumed sway moment" }}{{ ", plus the non-sway moment" if held }}.
assumed_row: "Assumed sway{{ ' ' ~ index if count > 1 }}"
corrected_row: "× ${{ name }}$"
held_row: Non-sway
final_row: Final
# The words of exam papers, their keys and their Moodle questions. A | parts the items of a list.

exam_title: Examination
exam_no_name: "Name: ........................................................................"
exam_id: "{{ 'ID' if named else 'Paper' }}"
exam_code: Code
exam_duration: "Time allowed:"
exam_marks: "{{ marks }} mark{{ 's' if marks.value != 1 }}"
exam_candidate_heads: Name|Student ID|Paper code
exam_instructions: |
  {{ "Answer every question. " if count > 1 }}Show your working on separate sheets. In each box, write only the final answer, with its sign.|Every
  paper has its own numbers. Write the paper code on each sheet that you hand in.
exam_question: "Question {{ number }}{{ '.' if titled }}"
exam_end: End of the questions
exam_figure: Figure

exam_task: |
  {% set options = structure.options %}
  Use {{ {"moment-distribution": "moment distribution", "slope-deflection": "the slope-deflection method",
    "both": "both moment distribution and the slope-deflection method"}[options.method] }} to find the values below.
  {% if options.method != "slope-deflection" %}
    {% if options.pinned_ends == "iterate" %}Balance any pinned end in every cycle.{% endif %}
    {% if options.cycles %}Stop each table after distribution {{ options.cycles }}.{% endif %}
  {% endif %}
  {% if options.decimals is not none %}Work to {{ options.decimals }} decimal place{{ "s" if options.decimals != 1 }}.{% endif %}
  {% if ends %}
    End moments act on the members and are positive {{ options.sign_convention }};
    $M_{{ "{" ~ ends[0].name ~ "}" }}$ is at end {{ ends[0].near }} of member {{ structure.member_at[ends[0]].name }}.
  {% endif %}
  {% if parts %}
    Reactions act on the {{ "beam" if structure.is_beam else "frame" }} and are positive
    {{ ["H" in parts and "to the right ($H$)", "V" in parts and "upwards ($V$)",
        "M" in parts and options.sign_convention ~ " ($M$)"]|select|listed }}.
  {% endif %}

exam_key_subtitle: Answers, marking scheme and working
exam_key_signs: "Moments are positive {{ options.sign_convention }}, $H$ to the right and $V$ upwards."
exam_answer_heads: Answer|Value|Tolerance|Unit|Marks
exam_scheme_heads: Marking scheme by stage|Marks
exam_total: Total
exam_stage: |
  {{ {"fixed_end": "Fixed-end moments", "factors": "Stiffnesses and distribution factors",
      "distribution": "Distribution and end moments", "held": "Held distribution and restraining force",
      "assumed": "Assumed sway, its distribution and force", "correction": "Sway correction and end moments",
      "member_equations": "Slope-deflection equations", "equilibrium": "Equations of equilibrium",
      "unknowns": "Solution of the equations", "final": "End moments", "reactions": "Reactions"}[stage] }}
exam_mistakes_head: Likely mistakes
exam_mistake: |
  {{ "Likely cause:" if hint }}
  {% for one in (mistake,) + mistake.alike %}
    {% set members = one.members|listed if one.members %}
    {% set opens = loop.first and not hint %}
    {% if one.slip == "swapped" %}$a$ and $b$ swapped in the fixed-end moments of {{ members }}
    {%- elif one.slip == "overhang" %}{{ "O" if opens else "o" }}verhang {{ members }} ignored in the moments, though not in the reactions
    {%- elif one.slip == "stiffness_pinned" %}$K$ = $4EI/L$ for {{ members }}, not $3EI/L$ (far end pinned)
    {%- elif one.slip == "stiffness_fixed" %}$K$ = $3EI/L$ for {{ members }}, not $4EI/L$ (far end fixed)
    {%- elif one.slip == "stiffness_free" %}$K$ = $3EI/L$ for {{ members }}, not $4EI/L$ (inner span)
    {%- elif one.slip == "settlement" %}{{ "S" if opens else "s" }}ettlement with the wrong sign
    {%- else %}{{ "S" if opens else "s" }}way forgotten
    {%- endif %}{{ "; or" if not loop.last }}
  {% endfor %}
exam_key_legend: |
  Mark either by the answers or by the stages. The answers are exact; the working that follows rounds as a hand
  does, and comes within every tolerance. Each likely mistake shows what that one slip gives, with all else done
  rightly: a value in brackets would still pass, and a dash is a value that depends on the free bodies chosen.
exam_working: "Working for question {{ number }}"

exam_class_key: "Answer key{% if parts > 1 %}, part {{ part }} of {{ parts }}{% endif %}"
exam_class_legend: |
  Exact answers, with moments positive as shown, $H$ to the right and $V$ upwards. A dash was not asked.
  The tolerances are in each student’s key and in answers.csv.
exam_class_heads: ID|Name|Code
exam_class_question: "{{ 'Question ' if count > 3 else 'Q' }}{{ number }} ({{ options.sign_convention }})"

exam_gap_right: Right
exam_gap_sign: The size is right, but check the sign
# Units, geometry and fixed-end moments.

units_title: Units
units_reason: The working is in {{ units.force }} and {{ units.length }}, so the data are converted first.

slopes_title: Sloping members
resolve_reason: |
  Only the part of a load that acts across a member bends it. Each load is resolved across (n) and along (t)
  its member by the sides of the member's slope triangle.
  {% if projected %}A load given on a projection is first spread over the longer, sloping length.{% endif %}
across_note: across {{ member }}
along_note: along {{ member }}

fixed_end_title: "{{ 'Fixed-end moments (FEM)' if spans else 'End moments' }}"
determinate_reason: |
  This {{ "beam" if beam else "frame" }} is statically determinate, so equilibrium alone would solve it.
  The method is followed all the same, and must give the moments of statics.
fixed_end_reason: |
  With every joint clamped, each member is a fixed-ended beam of length $L$.
  {% if distances %}A load at one point is $a$ from the member's first joint and $b$ from its second.{% endif %}
member_heading: "{{ 'Span' if beam else 'Member' }} {{ member }}"
unloaded_heading: |
  {% if members[6:] %}The other members{% else %}{{ "Span" if beam else "Member" }}{{ "s" if members[1:] }} {{ members|listed }}{% endif %}
unloaded_note: no load across the span
end_load_reason: A load at the very end goes straight into the joint and gives no fixed-end moment.
at_note: at {{ joint }}
triangle_reason: |
  {% if base %}
  The varying load is a uniform {{ base }} {{ unit }} {{ "less" if opposed else "plus" }} a triangle
  that rises to {{ rise }} {{ unit }} at {{ high }}.
  {% else %}
  The load is a triangle that rises to {{ rise }} {{ unit }} at {{ high }}.
  {% endif %}
  At $x$ from {{ low }}, a strip of the triangle is a point load $(wx/L) dx$.
  Adding up $Wab^2/L^2$ and $Wa^2b/L^2$ over the strips gives the sizes of its moments:
partial_reason: |
  The {{ "varying" if varying else "uniform" }} load runs from $x_1$ = {{ a }} to $x_2$ = {{ b }} {{ units.length }}, measured from {{ joint }}.
  {% if not again %}
  Each strip $w dx$ is a point load, with end moments of size $wx(L − x)^2 dx/L^2$ and $wx^2(L − x) dx/L^2$.
  Multiplied out, these need only $J_1$, $J_2$ and $J_3$: the integrals of $wx$, $wx^2$ and $wx^3$ from $x_1$ to $x_2$.
  {% endif %}
  {% if varying %}Here $w = p + qx$.{% endif %}
settles_sloping: |
  {{ ends.far }} lies $X$ to the right of {{ ends.near }} and $Y$ above it, and settlement moves it by $u$ and $v$ relative to {{ ends.near }}.
settles: |
  Settlement puts {{ ends|listed }} out of line by $δ$ = {{ size }} {{ unit }} and turns the chord {{ "clockwise" if clockwise else "anticlockwise" }},
  which gives {{ "an anticlockwise" if clockwise else "a clockwise" }} moment at both ends.
rotation_reason: |
  Support {{ joint }} turns {{ angle }} rad {{ "clockwise" if clockwise else "anticlockwise" }},
  which takes $4EIθ/L$ there and half as much at the other end.
overhang_heading: "{{ 'Overhang' if beam else 'Cantilever' }} {{ member }}"
overhang_reason: |
  Statics alone gives these moments. $ΣWd$ is the {{ "clockwise" if clockwise else "anticlockwise" }} moment,
  about the end in question, of the loads on the free side of it.
# The formula page.

formulas_title: Formulas
formulas_fixed_end: Fixed-end moments
formulas_signs: "Moments act on the member and are positive {{ 'clockwise' if clockwise else 'anticlockwise' }}. The span is $L$."
formulas_case: |
  {{ {"central_point": "Central point load", "point": "Point load", "uniform": "Uniform load",
      "rising": "Triangular load", "couple": "Clockwise couple" if clockwise else "Anticlockwise couple",
      "partial": "Any spread load, with $J_n = ∫wx^n dx$ from $x_1$ to $x_2$",
      "settlement": "B sinks below A" if clockwise else "B rises above A",
      "rotation": "A turns clockwise" if clockwise else "A turns anticlockwise"}[key] }}
formulas_stiffness: Stiffness and carry-over
formulas_far_end: "{{ 'far end pinned: nothing is carried over' if released else 'far end fixed: half is carried over' }}"
formulas_factor: The distribution factor of a member at a joint is $K/ΣK$.
formulas_slope_deflection: Slope-deflection equation
formulas_pinned: B pinned
formulas_rotations: |
  $θ_A$ and $θ_B$ are the rotations of the ends, and $δ/L$ is that of the chord;
  all are positive {{ "clockwise" if clockwise else "anticlockwise" }}.
# The words of a document, by key. Each value is a Jinja template; mathematics goes between
# dollar signs, where letters are variables and _ and ^ lower and raise a character or a {group}.

untitled: "{{ 'Beam' if beam else 'Plane frame' }}"
tutorial_title: Tutorial sheet
problem_number: "Problem {{ number }}{{ '.' if titled }}"
subtitle: |
  {% if show == "solutions" %}
  Worked solution{{ "s" if not method }}
  {% if method %}by {{ {"moment-distribution": "moment distribution", "slope-deflection": "slope-deflection",
    "both": "moment distribution and by slope-deflection"}[method] }}{% endif %}
  {% else %}
  {{ {"questions": "Questions", "answers": "Questions with answers", "worksheet": "Worksheet"}[show] }}
  {% endif %}

supported: |
  {% set words = {"fixed": "is fixed", "pin": "is pinned", "roller": "rests on a roller", "spring": "rests on a spring",
    "side_roller": "bears on a side roller", "guided": "is guided (free only to slide vertically)"} %}
  {% set plural = {"roller": "rests on rollers", "spring": "rests on springs", "side_roller": "bears on side rollers"} %}
  {% set clauses = [] %}
  {% for kind in words %}
    {% set at = [] %}
    {% for joint in structure.joints if joint in structure.supports and structure.supports[joint].kind == kind %}
      {% set _ = at.append(joint) %}
    {% endfor %}
    {% if at %}{% set _ = clauses.append((plural.get(kind, words[kind]) if at[1:] else words[kind]) ~ " at " ~ at|listed) %}{% endif %}
  {% endfor %}
  The {{ "beam" if structure.is_beam else "frame" }} shown {{ clauses|listed }}.
  {% for joint, ends in structure.ends_at.items() %}
    {% set hinged = ends|select("in", structure.hinges)|list %}
    {% if hinged|length == ends|length %}There is a hinge at {{ joint }}.
    {% else %}{% for end in hinged %}Member {{ end.name }} is hinged at {{ joint }}. {% endfor %}
    {% endif %}
  {% endfor %}

loaded: |
  {% set units = structure.units %}
  {% set carrying = structure.members|selectattr("loads")|list %}
  {% if carrying|sum(attribute="loads", start=())|length + structure.joint_loads|length > 6 %}
  It is loaded as in the figure.
  {% else %}
    {% for member in carrying %}
      {% set clauses = [] %}
      {% for load in member.loads %}
        {% set clause %}
          {% if load.moment is defined %}
            {{ "a clockwise" if load.moment >= 0 else "an anticlockwise" }} couple of {{ load.moment|abs|given }} {{ units.moment }}
          {% else %}
            {% if load.force is defined %}a point load of {{ load.force|abs|given }} {{ units.force }}
            {% elif load.is_uniform %}a uniform load of {{ load.w1|abs|given }} {{ units.intensity }}
            {% else %}a load that varies from {{ (load.w1 if load.total >= 0 else -load.w1)|given }}
              to {{ (load.w2 if load.total >= 0 else -load.w2)|given }} {{ units.intensity }}
            {% endif %}
            {{ {"down": ("", "upwards"), "up": ("upwards", ""), "left": ("to the left", "to the right"),
                "right": ("to the right", "to the left"), "normal": ("at right angles to it",) * 2}[load.direction][load.total < 0] }}
            {% if load.projected is defined and load.projected and member.is_inclined and load.direction != "normal" %}
              on its {{ "horizontal" if load.direction in ("down", "up") else "vertical" }} projection
            {% endif %}
          {% endif %}
          {% if load.at is not defined %}
            {% if load.extent < member.length %}
              between {{ load.start|given(4) }} and {{ load.end|given(4) }} {{ units.length }} from {{ member.first.name }}
            {% endif %}
          {% elif load.at == 0 %}at {{ member.first.name }}
          {% elif load.at == member.length %}at {{ member.second.name }}
          {% elif 2 * load.at == member.length %}at its middle
          {% else %}at {{ load.at|given(4) }} {{ units.length }} from {{ member.first.name }}
          {% endif %}
        {% endset %}
        {% set _ = clauses.append(clause|trim) %}
      {% endfor %}
      {{ member.name }} carries {{ clauses|listed }}.
    {% endfor %}
    {% for joint, load in structure.joint_loads.items() if load.x or load.y or load.moment %}
      Joint {{ joint }} carries {{ [
        load.x and (load.x|abs|given).printed ~ " " ~ units.force ~ (" to the right" if load.x > 0 else " to the left"),
        load.y and (load.y|abs|given).printed ~ " " ~ units.force ~ (" upwards" if load.y > 0 else " downwards"),
        load.moment and ("a clockwise" if load.moment > 0 else "an anticlockwise") ~ " couple of "
          ~ (load.moment|abs|given).printed ~ " " ~ units.moment]|select|listed }}.
    {% endfor %}
  {% endif %}
  {% for joint, moved in structure.settlements.items() if moved.x or moved.y or moved.rotation %}
    Support {{ joint }} {{ [
      moved.y and ("sinks " if moved.y < 0 else "rises ") ~ moved.y|abs|small_length(units),
      moved.x and "slides " ~ moved.x|abs|small_length(units) ~ (" to the right" if moved.x > 0 else " to the left"),
      moved.rotation and "turns " ~ (moved.rotation|abs|given(4)).printed ~ " rad "
        ~ ("clockwise" if moved.rotation > 0 else "anticlockwise")]|select|listed }}.
  {% endfor %}

rigidity: |
  {% set even = not structure.members|rejectattr("inertia", "eq", 1)|list %}
  {% if structure.modulus and structure.inertia %}
    Take $E$ = {{ structure|as_written("E") }} and $I$ = {{ structure|as_written("I") }}{{ " throughout" if even }}.
  {% elif structure.rigidity %}
    Take $EI$ = {{ structure|as_written("EI") }}{{ " throughout" if even }}.
  {% elif even %}$EI$ is constant.
  {% else %}$E$ is constant, and the values of $I$ are as marked.
  {% endif %}

task: |
  Find the end moments by {{ {"moment-distribution": "moment distribution", "slope-deflection": "the slope-deflection method",
    "both": "moment distribution and by the slope-deflection method"}[structure.options.method] }},
  then find the reactions and draw the shear force and bending moment diagrams.

convention: |
  Sign convention: end moments act on the members and are positive {{ structure.options.sign_convention }};
  $M_{AB}$ is the moment at end A of member AB.
  Bending moments are drawn on the {{ structure.options.bmd_side }} side.

answers: |
  Answers ($H$ to the right, $V$ upwards, moments {{ structure.options.sign_convention }}):
  {% for name, number, unit in reactions %}${{ name }}$ = {{ number }} {{ unit }}{{ "." if loop.last else "," }} {% endfor %}
answer_row: "$M$ ({{ units.moment }})"

worksheet_task: |
  {{ {"units_title": "Convert the data.",
      "held_title": "Find the restraining force $R$ against each sway.",
      "assumed_title": "Find the ratio of the sway moments, distribute round values, and find the force $R′$ that they need.",
      "correction_title": "Find the multiple $k$ of each assumed sway.",
      "joints_title": "Write the equation of each joint that turns.",
      "shear_equations_title": "Write an equation of forces for each sway.",
      "solution_title": "Solve the equations.",
      "shears_title": "Draw the free body of each member and find its end shears.",
      "diagrams_title": "Draw the shear force and bending moment diagrams, with their principal values."}[key] }}

figure_number: "Figure {{ number }}."
caption_LoadedStructure: "The {{ 'beam' if figure.structure.is_beam else 'frame' }} and its loads."
caption_Superposition: "The actual structure as the held one plus {{ 'a multiple of each' if figure.props[1:] else '$k$ times an' }} assumed sway."
caption_SwayShape: "The displaced shape for $Δ{{ figure.prop.suffix }}$, with the chord rotations $ψ = δ/L$."
caption_FreeBodies: |
  {% if (figure.bodies[0].shears|select|map(attribute="value")|list)[:1] == [none] %}
  Free bodies of the members that are cut, with each action drawn as the equations count it.
  {% else %}
  Free bodies, with each action drawn the way it acts ({{ units.force }} and {{ units.moment }}).
  {% endif %}
caption_Diagram: |
  {% if figure.kind == "shear" %}Shear force ({{ units.force }}).
  {% elif figure.kind == "axial" %}Axial force ({{ units.force }}), tension positive.
  {% else %}Bending moment ({{ units.moment }}), on the {{ figure.side }} side.
  {% endif %}
caption_Superimposed: "Free moments (solid) over fixing moments (dashed), in {{ units.moment }}. The gap is the bending moment."
caption_DeflectedShape: Deflected shape, exaggerated.

terminal_moments: "End moments ({{ units.moment }}, {{ 'clockwise' if clockwise else 'anticlockwise' }} positive)"
terminal_reactions: "Reactions (exact; H to the right, V upwards, M {{ 'clockwise' if clockwise else 'anticlockwise' }})"
reaction_heads: "Support | H ({{ units.force }}) | V ({{ units.force }}) | M ({{ units.moment }})"
terminal_members: "Bending moments (exact, {{ units.moment }}; distances in {{ units.length }} from the first joint)"
member_heads: Member | Greatest | at | Least | at | Contraflexure
# Slope-deflection, and simultaneous equations.

unknowns_title: "{{ 'The same by slope-deflection: the unknowns' if again else 'Unknowns' }}"
unknown_rotations: |
  {% if rotations %}
  The unknown {{ "rotations are" if rotations[1:] else "rotation is" }} {{ rotations|map("math")|listed }},
  positive {{ "clockwise" if clockwise else "anticlockwise" }}.
  {% else %}No rotation is unknown.
  {% endif %}
  {% if fixed and turned %}The rotation of a fixed support is already in the fixed-end moments, so from here on $θ = 0$ at {{ fixed|listed }}.
  {% elif fixed %}{{ "Joints" if fixed[1:] else "Joint" }} {{ fixed|listed }} cannot turn, so $θ = 0$ there.
  {% endif %}
  {% if pinned %}Statics gives the moment at {{ "ends" if pinned[1:] else "end" }} {{ pinned|listed }}, so the rotation there is not needed.{% endif %}
  {% if hinged %}A hinged end turns on its own, so it has its own rotation: $θ_{{ "{" ~ hinged[0].name ~ "}" }}$ is that of end {{ hinged[0].name }}.{% endif %}
  {% if symmetric %}The structure and its loads are symmetric, so it does not sway: $Δ = 0$, and no shear equation is needed.
  {% elif not sways %}There is no sway.
  {% endif %}

member_equations_title: Slope-deflection equations
member_equations_reason: |
  Each end moment is its fixed-end moment plus the effect of the rotations of the two ends{{ " and of the chord" if sways }}.
  {% if pins %}Where the far end's moment is known, its rotation is eliminated, which gives the form with $3EI/L$.{% endif %}
statics_note: by statics at {{ joint }}

joints_title: Joint equilibrium
joints_reason: "The end moments at a joint that can turn add up to {{ 'the couple applied there, if any' if couples else 'zero' }}."
joint_note: at {{ joint }}, with {{ cited|listed }}

shear_equations_title: "Shear {{ 'equations' if count > 1 else 'equation' }}"
shear_equation_heading: For ${{ delta }}$
shear_equation_reason: |
  {% if cut %}
    {% if shears %}
    ${{ shears[0][0] }}$ is the {{ "horizontal" if way == "right" else "vertical" }} force on member {{ shears[0][1].name }} at {{ shears[0][1].near }},
    positive {{ "to the right" if way == "right" else "upwards" }}; it comes from the member's moments about {{ shears[0][1].far }}.
    {% if shears[1:] %}The other {{ "members that turn are" if shears[2:] else "member that turns is" }} treated alike.{% endif %}
    {% endif %}
    The {{ "horizontal" if way == "right" else "vertical" }} forces on the part that is free to move add up to zero.
  {% else %}
    When the structure is given this sway as a virtual movement of 1, the total work is zero.
    Each member's end moments work through its chord rotation $δ/L$; $ΣWm$ is each load times its movement $m$.
    {% if travels %}A load whose resultant is $a$ along a member moves in proportion between the member's ends.{% endif %}
  {% endif %}
  {% if springs %}A spring pushes back with its stiffness $k$ times its movement.{% endif %}

solution_title: Solution of the equations
eliminate: "Eliminate ${{ unknown }}$ with equation ({{ pivot }}):"
back_substitute: "Substitute back, from the last equation to the first:"
from_note: from ({{ number }})
matrix_reason: |
  The {{ count }} equations are set out as a matrix, with a column for each unknown and the right-hand sides last.
  An empty place is zero.
matrix_part: Part {{ index }} of {{ count }}
equation_head: Eq.
matrix_solution: "Solved by calculator or computer, they give"
matrix_check: "As a check, these values are put back into the left-hand side (LHS) of each equation:"
wanted_note: ({{ number }}) has {{ value }}
movements: "{{ 'Dividing by $EI$ gives the movements themselves:' if rigidity else 'That is,' }}"

final_moments_title: Final moments
substitute_reason: These values go back into the slope-deflection equations.
# Shears, reactions, checks, and the values along the members.

residue: What is left is only rounding. Every end moment here is really zero, and is taken as zero from now on.

shears_title: Free bodies and end shears
shears_reason: |
  {% if both %}From here on, the end moments are those of the moment distribution.{% endif %}
  {% if upright %}The end shears $V$ are positive upwards.
  {% else %}The end shears $S$ act across each member, and are positive towards the left-hand side as one walks from its first joint to its second.
  {% endif %}
  {% if spans %}Moments about a member's second end give the shear at its first; $ΣWb$ is the anticlockwise moment of its loads about the second end.{% endif %}
  {% if overhangs %}The outer end of an overhang carries only what lies beyond it.{% endif %}
  The other shear is what remains of the total load $ΣW${{ ", which counts as positive the other way, towards the right-hand side" if not upright }}.

axial_title: Axial forces
axial_reason: |
  Each joint is held in equilibrium by its loads and by the shears and axial forces $N$ of its members. Tension is positive.
  {% if sloping %}The factors are the sines and cosines of the members' slopes.{% endif %}
  {% if along %}Along a member the force changes by $ΣW_t$, the load acting towards its second joint.{% endif %}
resolved_note: "{{ 'Σ$' ~ way ~ '$' if way else 'across ' ~ member }} at {{ joint }}"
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

checks_title: Checks
joint_check_heading: Moments at the joints
couple_note: applied couple {{ value }}
whole_heading: "Equilibrium of the whole {{ 'beam' if beam else 'frame' }}"
sum_note: |
  {{ "loads" if loads else "reactions" }},
  {{ {"V": ("up", "down"), "H": ("to the left", "to the right"), "M": ("anticlockwise", "clockwise")}[part][loads] }}
balance_verdict: |
  The reactions balance the loads{{ "" if exactly else " to within the rounding of the figures" }}.
  {% if not horizontal %}There are no horizontal forces.{% endif %}
exact_heading: "{{ 'The two methods and' if both else 'Comparison with' }} the exact solution"
worked_row: "{{ 'Worked' if alone else {'moment-distribution': 'Distribution', 'slope-deflection': 'Slope-deflection'}[method] }}"
exact_row: Exact
exact_verdict: |
  The exact moments come from a separate stiffness analysis.
  {% set limits = [cycles and cycles ~ (" cycles" if cycles > 1 else " cycle"),
    decimals is not none and decimals ~ (" decimal" if decimals == 1 else " decimals")]|select|list %}
  {{ "With " ~ limits|listed ~ " as asked, the" if limits else "The" }}
  {% if error %}largest difference is {{ error }} {{ unit }}{% if percent %}, or {{ percent }}% of the largest end moment{% endif %}.
  {% else %}worked moments agree with them to the last digit.
  {% endif %}

along_title: Greatest moments and points of contraflexure
along_reason: |
  Distances $x$ run from each member's first joint.
  {% if upright %}The bending moment $M(x)$ is positive when sagging,
  {% else %}The bending moment $M(x)$ is positive with tension on the right-hand side, walking that way,
  {% endif %}
  and the shear force ${{ letter }}(x)$ is its slope. So for a member PQ, ${{ letter }}(0) = {{ letter }}_{PQ}$ and
  ${{ letter }}(L) = −{{ letter }}_{QP}$, while $M(0) = {{ "−" if not clockwise }}M_{PQ}$ and $M(L) = {{ "−" if clockwise }}M_{QP}$.
  {% if spread %}
  At a distance $s$ past a known section, under a load $w${{ " (positive towards that side)" if not upright }}{{ " that grows by $q$ per unit length" if varying }}, the moment is
  $M + {{ letter }}s − ws^2/2{{ " − qs^3/6" if varying }}$. Its peaks are where the shear is zero. The points of contraflexure are where it changes sign.
  {% else %}
  At a distance $s$ past a known section the moment is $M + {{ letter }}s$, which is zero at a point of contraflexure.
  {% endif %}
  {% if jumps %}A raised − or + means just before or just after a load.{% endif %}
  {% if spans %}The free moment is the greatest that a member would have if it were simply supported.{% endif %}
end_values: |
  At the ends, {% for name, number in shears %}${{ name }}$ = {{ number }}{{ " and " if loop.first }}{% endfor %} {{ units.force }};
  {% for name, number in moments %}${{ name }}$ = {{ number }}{{ " and " if loop.first }}{% endfor %} {{ units.moment }}.
peak_under_load: "The shear changes sign under the load, so the moment has its peak of {{ moment }} {{ units.moment }} at $x$ = {{ x }} {{ units.length }}."
contraflexure_at_load: "The moment changes sign at $x$ = {{ x }} {{ units.length }}, a point of contraflexure."
zero_shear_note: zero shear
contraflexure_note: contraflexure
shear_peak_note: where the load is zero
peak_note: "{{ 'greatest sagging' if upright and positive else 'peak' }}"
by_trial: |
  Solving by trial{% if start %}, with $x$ = {{ start }} + $s$,{% endif %} puts
  {{ "zero shear" if shear else "contraflexure" }} at $x$ = {{ places|map(attribute="printed")|listed }} {{ unit }}.
free_note: free moment
free_place: |
  Simply supported, the member would have its greatest moment at $x$ = {{ x }} {{ unit }}{{ ", where its shear would be zero" if not at_load }}.
  Its first reaction would be $ΣWb/L$, and $ΣWd$ is the moment about that section of the loads before it:
load_from: |
  From $x$ = {{ x }} {{ units.length }}, the load is $w$ = {{ w }} {{ units.intensity }}{% if q %}, growing by $q$ = {{ q }} {{ units.intensity }}²{% endif %}.
inside_end_reason: "A load acts right at {{ joint }}, so just inside the member"

diagrams_title: Diagrams
diagrams_reason: |
  {% if zeros %}A dot marks a point of zero shear or of contraflexure, with its distance from the member's first joint.{% endif %}
  {% if not upright %}Moments are labelled by size; the side on which they are drawn gives their sense.{% endif %}
