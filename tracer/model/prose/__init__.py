"""A lecturer's own words and mathematics, once their markup has been read."""
