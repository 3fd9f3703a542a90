"""What a lecturer can choose: the options, a textbook's style, and the methods."""
