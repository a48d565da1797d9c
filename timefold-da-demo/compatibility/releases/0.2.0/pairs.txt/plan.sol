Route #1: 1 2
Route #2: 4 5 3 6
Cost 252.51
