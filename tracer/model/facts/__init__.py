"""What the engine works out for each kind of part, the audit checks, and a page then states."""
