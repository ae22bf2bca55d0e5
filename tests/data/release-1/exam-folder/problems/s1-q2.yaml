title: "A portal frame"
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
supports: {A: fixed, D: pin}
members:
  AB: {}
  BC: {I: 2, loads: [{udl: 12}]}
  CD: {}
joint_loads: {B: {right: 10}}
