# Only code of an object's own class may use its private operator.
one = new Amount
? one.made
? one.addTo(one)
? one.addTo(new Amount)
? one.inBraces(new Stranger)
? one.inEval()
one.listItems()
? (new Heir).indexed()
addmethod(one, :later, func { return self + 7 })
? one.later()

try ? one + 1 catch ? cCatchError done
try one { ? self + 1 } catch ? cCatchError done
try ? one.byFunction() catch ? cCatchError done
try ? one.addTo(new Heir) catch ? cCatchError done
stranger = new Stranger
try ? stranger.addTo(one) catch ? cCatchError done

# A method that fails is no longer the one that runs.
try one.fail() catch ? cCatchError done
try ? one + 1 catch ? cCatchError done

func addOne(amount)
	return amount + 1

class Amount
	n = 2
	made = self + 10
	func addTo(other)
		return other + 1
	func inBraces(other)
		mine = new Amount
		other { return mine + 2 }
	func inEval()
		return eval("return self + 3")
	func listItems()
		for item in self ? item next
	func byFunction()
		return addOne(self)
	func fail()
		raise("failed")
	private
	func operator(sign, operand)
		if sign = "len" return 2 ok
		return sign + operand

class Heir from Amount
	func indexed()
		return self[4]

class Stranger
	func addTo(other)
		return other + 1
