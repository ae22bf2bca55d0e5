EI: 30000
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0], E: [0, 7], F: [6, 7]}
supports:
  A: {type: pin, rotation_spring: 20000}
  B: {side_spring: 900, rotation_spring: 5000}
  D: {spring: 8000, side_spring: 3000, rotation_spring: 12000}
  E: {rotation_spring: 7000}
  F: {spring: 1200, side_spring: 2500}
members: {AB: {}, BC: {I: 2, loads: [{udl: 12}]}, CD: {}, BE: {}, EF: {loads: [{udl: 6}]}, CF: {}}
joint_loads: {B: {right: 25}, F: {right: 10}}
