"""The Dash app: the page's layout, the calls that it makes, the cache and the jobs."""
