# An error in a class region leaves a half-made object, which lacks the attributes yet to come.
nZero = 0

try  oMade = new Ratio  catch ? cCatchError done
report()
try  oMade = new Heir  catch ? cCatchError done
report()
try  oMade = new Root  catch ? cCatchError done
report()

func report()
	? classname(oMade)
	try  oMade.show()  catch ? cCatchError done

func finish()
	return 1

class Ratio
	nRatio = 1 / nZero
	cLate = "late"
	finish()
	func show() ? len(cLate)

class Heir from Ratio
	cLater = "later"
	func show() ? len(cLater)

class Root
	cEarly = "early"
	nRoot = sqrt("four")
	cLate = "late"
	finish()
	func show()
		? cEarly
		? len(cLate)
