# A problem in symbols. Its units are the given symbols, and a number before them is joined to them: 3wL/8.

# In mathematics the formulas' own letters are replaced by those in `letters`.
other_letters: |
  In the formulas, {{ ["L" in letters and "$L$ is a member's own length", "w" in letters and "$w$ is the intensity of a load"]|select|listed }}.
table_units: |
  Moments in units of {{ units.moment }}{{ ", and $EIθ$ of " ~ units.rigidity if "rotation_row" in rows }}.
matrix_units: The entries are coefficients, found by taking {{ units.length }} and {{ units.force[0] }} as 1.
terminal_symbols: |
  The tables give coefficients: of {{ units.moment }} for moments, {{ units.force }} for forces and {{ units.length }} for distances.
  {{ say("other_letters", letters=letters, units=units) if letters }}
