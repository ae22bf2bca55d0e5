EI: 30000
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
supports: {A: {type: roller, slope: 15 deg, side_spring: 400}, C: {side_spring: 2500}, D: {type: slider, side_spring: 900}}
members: {AB: {}, BC: {loads: [{udl: 12}]}, CD: {}}
joint_loads: {C: {right: 25}}
settlements: {D: {down: 5 mm}}
