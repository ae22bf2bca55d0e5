title: Frame without sway
joints: {A: [0, 4], B: [5, 4], C: [9, 4], D: [5, 0]}
supports: {A: fixed, C: roller, D: fixed}
members:
  AB: {I: 2, loads: [{udl: 18}]}
  BC: {loads: [{point: 36, at: 2}]}
  BD: {}
