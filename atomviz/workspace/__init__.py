"""The document: the one value that undo, autosave, share links and workspace files all store."""
