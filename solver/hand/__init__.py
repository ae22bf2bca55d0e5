"""The hand methods. Each records its steps; none of them formats anything."""
