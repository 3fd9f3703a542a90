"""What the site asks of the package, which it runs in a browser. `actions.answer` is the way in."""
