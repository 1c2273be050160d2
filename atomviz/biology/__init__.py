"""From expression tables and scored networks to overlapping clusters."""
