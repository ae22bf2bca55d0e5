# A portal whose shape and loads are symmetric, so it does not sway.
vary:
  L: {from: 4, to: 12, step: 1}
  h: {from: 3, to: 6, step: 0.5}
  I2: [1, 1.5, 2, 3]
  w: {from: 8, to: 30, step: 2}
  P: {from: 20, to: 100, step: 10}
  base: [fixed]
problem:
  joints: {A: [0, 0], B: [0, $h], C: [$L, $h], D: [$L, 0]}
  supports: {A: $base, D: $base}
  members:
    AB: {}
    BC: {I: $I2, loads: [{udl: $w}, {point: $P, at: $L / 2}]}
    CD: {}
