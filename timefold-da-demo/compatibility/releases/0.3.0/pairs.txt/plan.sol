Route #1: 4 5 3 6
Route #2: 1 2
Cost 252.51
