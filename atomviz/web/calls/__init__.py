"""What the page asks of the server. A call checks its request and connects it to the views."""
