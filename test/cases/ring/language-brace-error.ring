# After `braceError` the next statement runs, in whatever block or eval the error was.
nZero = 0

? "-- in an eval"
new Loud {
	eval("missing()  ? 'after the call'  nQuotient = 1 / nZero  ? 'after the division'")
	eval("for i = 1 to 2  missing()  ? i  next")
	eval("try  missing()  ? 'in the try'  catch  ? 'caught'  done")
}

? "-- a variable whose assignment has failed"
new Quiet {
	if true
		nFirst = 1 / nZero
		? "[" + nFirst + "] " + type(nFirst)
	ok
	eval("nSecond = 1 / nZero  ? '[' + nSecond + ']'")
}
inLoop()

func inLoop()
	new Quiet {
		for i = 1 to 2
			cText = 1 / nZero
			? len(cText)
		next
	}

class Loud
	func braceError ? cCatchError

class Quiet
	func braceError
