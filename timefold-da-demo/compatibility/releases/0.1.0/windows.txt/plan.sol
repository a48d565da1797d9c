Route #1: 4 5 1
Route #2: 3 6 2
Cost 169
