EI: 30000
joints: {A: [0, 4], B: [0, 0], C: [5, 0], D: [5, 4], E: [8, 0], F: [8, -2]}
supports: {A: fixed, D: pin, F: side_roller}
settlements: {D: {right: 5 mm, down: 8 mm}}
joint_loads: {E: {down: 10}, C: {moment: 20}}
members:
  AB: {loads: [{point: 9, at: 1, direction: down}, {udl: 4, direction: left}]}
  BC: {loads: [{udl: -10, to: 3}]}
  CD: {}
  CE: {}
  EF: {}
