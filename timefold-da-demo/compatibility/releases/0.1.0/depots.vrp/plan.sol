Route #1: 12 8 2 5 7
Route #2:
Route #3: 6 3 9 13 10
Route #4:
Route #5: 11 4
Cost 458.63
