n = 6 solutions = 0
cols = list(n)
place(1)
? "" + solutions + " solutions"

func place row
	if row > n
		solutions++
		for r = 1 to n  ? copy(". ", cols[r]-1) + "Q " + copy(". ", n-cols[r])  next
		? ""
		return
	ok
	for c = 1 to n
		for r = 1 to row-1
			if cols[r] = c or fabs(cols[r]-c) = row-r  loop 2  ok
		next
		cols[row] = c
		place(row+1)
	next
