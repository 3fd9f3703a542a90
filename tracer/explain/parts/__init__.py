"""A folder for each kind of part that a question may have."""
