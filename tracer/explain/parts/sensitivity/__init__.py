"""The part `sensitivity`: the dual problem, complementary slackness, shadow prices and ranges."""
