"""The player's recordings: an algorithm's steps, put into words and marks."""
