joints: {A: [0, 0], B: [0, 3], C: [4, 3], D: [4, 0]}
supports: {A: pin, D: roller}
members:
  AB: {loads: [{varying: [18, 6], direction: right}]}
  BC: {loads: [{udl: 20}]}
  CD: {loads: [{varying: [6, 18], direction: left}]}
  DA: {loads: [{udl: 15, direction: up}]}
