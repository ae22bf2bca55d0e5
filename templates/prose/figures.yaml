# The words inside figures. Each is one short line, and a longer one makes its figure larger.

figure_actual: Actual
figure_held: Held
figure_sway: "Sway {{ number }}"
figure_beams: Beams
figure_columns: Columns

# `way` is the side of the member that is warmer: "up", "left", "down-right" and so on.
figure_warmer: "{{ 'top' if 'up' in way else 'underside' if 'down' in way else way ~ ' face' }} {{ by }}° warmer"
figure_depth: "depth {{ depth }}"
