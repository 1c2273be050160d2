"""Results as files. `kinds.EXPORTS` lists them."""
