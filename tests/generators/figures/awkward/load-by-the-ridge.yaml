# A load so near the ridge that three numbers crowd under it.
joints: {A: [0, 0], B: [0, 4], C: [5, 0], D: [5, 4], R: [2.5, 5.5]}
supports: {A: fixed, C: fixed}
members:
  AB: {}
  CD: {loads: [{point: 5, direction: down}, {moment: 5, at: 0}]}
  BR: {loads: [{udl: 5, direction: down}, {point: 5, at: 2.75, direction: down}]}
  RD: {}
joint_loads: {A: {down: 5}}
EI: 8000
