"""A page as blocks, text and mathematics, free of any markup and of the simplex method."""
