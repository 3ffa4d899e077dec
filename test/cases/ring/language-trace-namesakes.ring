# Methods of one name are no recursion. Only the calls of one method are folded.
check(new Outer)
? "not reached"

func check(oItem)
	oItem.check()
	return

class Inner
	func check(nLeft)
		if nLeft = 0
			raise("it is broken")
		ok
		check(nLeft - 1)
		return

class Base
	func check()
		oInner = new Inner
		oInner.check(2)
		return

class Outer from Base
	func check()
		super.check()
		return
