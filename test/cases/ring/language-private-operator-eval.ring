# What an eval defines has the same rights to a private operator as the program's own code.
eval("func addOne(amount) return amount + 1")
eval("class Heir from Amount func addTwo() return self + 2")
eval("class Stranger func addTo(other) return other + 3")
heir = new Heir
? heir.addTwo()

amount = new Amount
try ? heir + 1 catch ? cCatchError done
try ? amount.byFunction() catch ? cCatchError done
try ? amount.byStranger() catch ? cCatchError done

class Amount
	func byFunction()
		return addOne(self)
	func byStranger()
		stranger = new Stranger
		return stranger.addTo(self)
	private
	func operator(sign, operand)
		return sign + operand
