# The code of a package finds the package's classes with no import.
oFactory = new Shop.Factory
try
	eval("oPart = new Part")
catch
	? cCatchError
done

? oFactory.oSample.label()
? oFactory.byFunction().label()
? oFactory.byEval().label()
? oFactory.inBraces().label()
? oFactory.asParent().label()

package Shop

class Part
	func label
		return classname(self)

class Factory
	eval("oSample = new Part")

	func byFunction
		fMake = func { return new Part }
		return call fMake()

	func byEval
		eval("oMade = new Part")
		return oMade

	func inBraces
		oOpen = new Part
		oOpen { eval("oMade = new Part") }
		return oMade

	func asParent
		eval("class Spare from Part")
		return new Spare
