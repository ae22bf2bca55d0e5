institution: Department of Civil Engineering
course: Structural Analysis II
title: "Tutorial 4: continuous beams and frames"
date: Week 6
options: {formulas: true}

problems:
  - title: One joint to balance
    supports: {A: fixed, B: roller, C: fixed}
    members:
      AB: {length: 6, loads: [{udl: 20}]}
      BC: {length: 4, loads: [{point: 40}]}

  - title: A simply supported end
    supports: {A: fixed, B: roller, C: roller}
    members:
      AB: {length: 5, I: 1.5, loads: [{point: 50, at: 2}]}
      BC: {length: 4, loads: [{udl: 18}]}

  - beam.yaml

  - sinking-support.yaml

  - title: A frame that cannot sway
    joints: {A: [0, 4], B: [6, 4], C: [10, 4], D: [6, 0]}
    supports: {A: fixed, C: roller, D: fixed}
    members:
      AB: {I: 2, loads: [{udl: 16}]}
      BC: {loads: [{point: 30}]}
      BD: {}

  - title: A symmetric portal
    joints: {A: [0, 0], B: [0, 4], C: [8, 4], D: [8, 0]}
    supports: {A: fixed, D: fixed}
    members:
      AB: {}
      BC: {I: 2, loads: [{udl: 12}]}
      CD: {}

  - portal.yaml

  - title: Inclined legs
    options: {method: slope-deflection}
    joints: {A: [0, 0], B: [3, 4], C: [9, 4], D: [9, 0]}
    supports: {A: fixed, D: pin}
    members:
      AB: {}
      BC: {I: 2, loads: [{udl: 10}]}
      CD: {}
    joint_loads: {B: {right: 20}}
