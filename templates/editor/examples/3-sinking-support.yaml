title: Beam with a sinking support
EI: 16000
supports: {A: fixed, B: roller, C: roller}
settlements: {B: {down: 10 mm}}
members:
  AB: {length: 6, loads: [{udl: 15}]}
  BC: {length: 5, loads: [{point: 40, at: 2}]}
