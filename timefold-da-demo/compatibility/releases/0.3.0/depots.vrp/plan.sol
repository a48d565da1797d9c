Route #1: 12 8 2 5 7
Route #2:
Route #3: 10 13 9 3 6
Route #4:
Route #5: 4 11
Cost 458.63
