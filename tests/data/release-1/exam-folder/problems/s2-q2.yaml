title: "A portal frame"
joints: {A: [0, 0], B: [0, 6], C: [8, 6], D: [8, 1]}
supports: {A: fixed, D: fixed}
members:
  AB: {}
  BC: {I: 2, loads: [{udl: 10}]}
  CD: {}
joint_loads: {B: {right: 35}}
