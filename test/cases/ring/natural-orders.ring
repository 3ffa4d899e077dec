new Kitchen {
	I want 2 coffees and 3 teas
	I want 1 coffees
	Bill please
}

class Kitchen
	I want coffees teas Bill please
	nLast = 0  aOrder = []
	func braceStart  ? "Welcome"
	func braceExprEval v  if isnumber(v) and v > 0 nLast = v ok
	func getCoffees()  aOrder + ["coffee", nLast, 2.5]  return 0
	func getTeas()     aOrder + ["tea", nLast, 2]       return 0
	func getBill
		for line in aOrder ? "" + line[2] + " x " + line[1] + " = " + line[2] * line[3] next
	func braceEnd  ? "Goodbye"
