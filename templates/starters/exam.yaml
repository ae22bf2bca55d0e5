# An exam. Try it with:  hcross-doc exam THIS-FILE --check
# Then make the papers:  hcross-doc exam THIS-FILE --roster class.csv   (or --count 30)
institution: Department of Civil Engineering
course: Structural Analysis II
title: Midterm examination
date: Week 7
duration: 90 minutes
# instructions:                     # in place of the usual ones
#   - Answer both questions.
tolerance: 2%                       # or {relative: 2%, absolute: 0.05}
options: {formulas: false}          # true adds a page of formulas

questions:
  # Your own problem, with a $ before each variable.
  - marks: 10
    vary:
      L1: {from: 4, to: 8, step: 0.5}
      L2: {from: 3, to: 6, step: 1}
      w: [10, 12, 15, 18, 20, 24]
      P: {from: 20, to: 80, step: 5}
      far_end: [fixed, roller]
    require: [L1 != L2]
    # ask: [M_AB, M_BA, V_B]        # by default, the end moments and the reactions
    #                               # also theta_B, sway, and Mmax_AB with its place xmax_AB
    problem:
      supports: {A: fixed, B: roller, C: $far_end}
      members:
        AB: {length: $L1, loads: [{udl: $w}]}
        BC: {length: $L2, loads: [{point: $P, at: $L2 / 2}]}

  # Or a built-in family: two-span-beam, three-span-beam, overhang-beam, sinking-support,
  # braced-frame, symmetric-portal, sway-portal or inclined-portal.
  - marks: 15
    family: sway-portal
    vary: {H: [20, 25, 30, 40]}     # changes just this one of the family's variables
    options: {method: slope-deflection}
