# A class region calls no method of an heir, also where eval makes one of them.
new Heir
eval("class Late from Base func greet ? 'late'")
new Late
eval("class Middle from Base greet() class Last from Middle func greet ? 'last'")
new Last

class Base
	greet()
	func greet
		? "base"
class Heir from Base
	greet()
	func greet
		? "heir"
