# What follows `new C()` runs, but the value is still the new object.
oDoor = new Door("front").lock()
? oDoor.describe()
oDoor = new Door("back").painted("red").lock()
? oDoor.describe()
? classname(new Door("side").cName)
? classname(new Door("side") { lock() }.describe())
? classname(new Door("side").painted("blue") { lock() })
aDoors = [new Door("a").lock(), new Door("b").describe()]
? aDoors[1].describe() + ", " + aDoors[2].describe()

# In parentheses, or with no `init`, the value is that of the call.
? (new Door("cellar")).describe()
? new Door { cName = "attic" }.describe()

# An object in parentheses is finished before the variable gets it.
oDoor = (new Door(oDoor.cName + " again"))
? oDoor.describe()

# Each line of braces ends, whatever its last token.
aSizes = [3, 4]
new Lines {
	put1("call")
	aSizes[1]
	nCount
	self.nCount

	put1("a") put1("b")
}
? ""

# An assignment to an attribute has a value. Any other gives the object.
nTotal = 0
new Values {
	nPlain = 5
	nPlain += 2
	nSet = 6
	oDoor.cName = "hall"
	nTotal = 7
	aSizes[1] = 8
	nTotal++
}

# Only a method of the same class may call a private one.
oVault = new Vault
oVault.tryOn(new Vault)
oVault.tryOn(new Safe)
oSafe = new Safe
oSafe.tryOn(oSafe)
oSafe.tryOn(oVault)

class Door
	cName = "" cColour = "plain" lLocked = false
	func init cGiven
		cName = cGiven
		return self
	func lock
		lLocked = true
	func painted cNew
		cColour = cNew
		return self
	func describe
		return cName + " " + cColour + " " + lLocked

class Lines
	nCount = 0
	func put1 cText
		see cText
	func braceNewLine
		nCount++
		see "<" + nCount + ">"

class Values
	nPlain nSet
	func setnSet nValue
		return "the setter's " + nValue
	func braceExprEval value
		if isobject(value) ? classname(value) else ? value ok

class Vault
	func tryOn oOther
		try
			? oOther.secret()
		catch
			? cCatchError
		done
	private
	func secret
		return "opened"

class Safe from Vault
