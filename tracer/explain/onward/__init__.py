"""What the pages of all solves that go on from another have in common."""
