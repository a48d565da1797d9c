Route #1: 2 1 3
Cost 1759
