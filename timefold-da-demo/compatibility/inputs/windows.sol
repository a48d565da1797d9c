Route #1: 1
Route #2: 2
Route #3: 3
Route #4: 4
Route #5: 5
Route #6: 6
