EI: 50000
supports: {A: guided, B: roller, C: {spring: 2500}, D: fixed}
settlements: {B: {down: 12 mm}, D: {rotation: -0.001}}
members:
  AB: {length: 3, loads: [{udl: 10}]}
  BC: {length: 5}
  CD: {length: 4, loads: [{varying: [0, 9], from: 1}]}
