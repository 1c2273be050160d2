"""MCS-M and the algorithms of Berry and Simonet, one a file, each a generator of steps."""
