# A tutorial sheet. Make it with:  hcross-doc sheet THIS-FILE --show questions
# (or answers, worksheet, solutions)
institution: Department of Civil Engineering
course: Structural Analysis II
title: Tutorial 1
date: Week 1
# logo: crest.png                   # PNG, JPEG or SVG, beside this file

options: {formulas: true}           # for every problem that does not say otherwise

problems:
  # - beam.yaml                     # a problem file, beside this one
  - title: Two spans
    supports: {A: fixed, B: roller, C: roller}
    members:
      AB: {length: 6, loads: [{udl: 12}]}
      BC: {length: 4, loads: [{point: 30}]}
  - title: A portal frame
    options: {method: slope-deflection}
    joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
    supports: {A: fixed, D: fixed}
    members:
      AB: {}
      BC: {I: 2, loads: [{udl: 20}]}
      CD: {}
    joint_loads: {B: {right: 15}}
