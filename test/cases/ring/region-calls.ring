# A class region sees the methods of its own class, and not those of an heir.
new Heir

func greet
	? "function"

class Base
	greet()
	try speak() catch ? cCatchError done
class Heir from Base
	greet()
	func greet
		? "heir"
	func speak
