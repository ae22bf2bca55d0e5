# hcross-doc exam examples/midterm.yaml --roster examples/sample-roster.csv
institution: Department of Civil Engineering
course: Structural Analysis II
title: Midterm examination
date: Week 7
duration: 90 minutes

questions:
  - title: A continuous beam
    marks: 10
    vary:
      L1: {from: 4, to: 8, step: 0.5}
      L2: {from: 4, to: 7, step: 1}
      w: [10, 12, 15, 18, 20, 24]
      P: {from: 30, to: 80, step: 5}
      a: {from: 1, to: 5, step: 0.5}
      far_end: [fixed, roller]
    require: [L1 != L2, 1.5 <= a <= L2 - 1.5, a != L2 / 2]
    problem:
      supports: {A: fixed, B: roller, C: $far_end}
      members:
        AB: {length: $L1, loads: [{udl: $w}]}
        BC: {length: $L2, loads: [{point: $P, at: $a}]}

  - title: A portal frame
    marks: 15
    family: sway-portal
