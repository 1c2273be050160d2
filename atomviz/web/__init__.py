"""The Dash page: one module per panel, with its layout and its thin callbacks."""
