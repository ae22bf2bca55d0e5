EI: 40000
alpha: 1.2e-5
joints: {A: [0, 0], B: [0, 4], C: [5, 4], D: [8, 0]}
supports: {A: fixed, D: pin}
members:
  AB: {loads: [{gradient: -15, depth: 0.3}, {temperature: -10}, {udl: 3, direction: right}]}
  BC: {I: 2, loads: [{temperature: 35}, {gradient: 20, depth: 0.45}, {udl: 10}, {point: 25, at: 2}, {moment: 12, at: 4}]}
  DC: {I: 1.5, loads: [{gradient: 12, depth: 0.3}]}
