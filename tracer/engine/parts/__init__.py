"""Works out the facts of each kind of part."""
