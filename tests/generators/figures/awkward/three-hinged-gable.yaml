joints: {A: [0, 0], B: [1, 4], C: [5, 7], D: [9, 4], E: [9, 0]}
supports: {A: fixed, E: pin}
hinges: [C]
members:
  AB: {loads: [{point: 10, at: 2, direction: normal}]}
  BC: {loads: [{udl: 5}, {point: 20, at: 2}]}
  DC: {loads: [{udl: 4, from: 1, to: 4, direction: left, projected: true}]}
  DE: {loads: [{moment: 14, at: 1.5}]}
