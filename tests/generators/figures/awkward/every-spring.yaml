EI: 20000
supports:
  A: {spring: 4000, side_spring: 1500, rotation_spring: 9000}
  B: {type: roller, side_spring: 800, rotation_spring: 12000}
  C: {spring: 2500, side_spring: 600}
  D: slider
members:
  AB: {length: 5, loads: [{udl: 12}]}
  BC: {length: 4, I: 2, loads: [{udl: 8}, {point: 30, at: 2, direction: -130 deg}]}
  CD: {length: 4, loads: [{point: 20, at: 1.5, direction: -18 deg}]}
