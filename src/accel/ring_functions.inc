// Part of functions.inc: the functions that the algorithms of src/ring stand in for.
