# A call with the wrong number of arguments evaluates them before it fails.
try none(1 + loud()) catch ? cCatchError done
try none([loud()], loud()) catch ? cCatchError done
try two(-loud()) catch ? cCatchError done
try none(1 / 0) catch ? cCatchError done
try none(unknown) catch ? cCatchError done
count = 1
try none(count++) catch ? count done
try len(1 + loud(), 2) catch ? cCatchError done
try new Heir { inherited() } catch ? cCatchError done

func none
func two a, b
func loud
	? "evaluated"
	return 1

class Base
	func none
class Heir from Base
	func inherited
		super.none(1 + loud())
