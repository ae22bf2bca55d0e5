title: Three spans in kips and feet
units: {force: kip, length: ft}
supports: {A: fixed, B: roller, C: roller, D: fixed}
members:
  AB: {length: 18, loads: [{varying: [0, 3]}]}
  BC: {length: 24, I: 1.5, loads: [{udl: 3}]}
  CD: {length: 18, loads: [{point: 20, at: 6}]}
