title: Gable frame under snow
joints: {A: [0, 0], B: [0, 5], C: [6, 7.5], D: [12, 5], E: [12, 0]}
supports: {A: pin, E: pin}
members:
  AB: {}
  BC: {I: 1.5, loads: [{udl: 6, projected: true}]}
  CD: {I: 1.5, loads: [{udl: 6, projected: true}]}
  DE: {}
