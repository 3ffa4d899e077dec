# `super` in code that a class gets while the program runs.
mergemethods(:Dog, :Polite)
oDog = new Dog
oDog.greet()
addmethod(oDog, :whisper, func { ? lower(super.sound()) })
oDog.whisper()
oDog.recall()
eval("class Puppy from Dog")
oPuppy = new Puppy
? oPuppy.sound()

class Animal
	func sound()
		return "HM"
	func greet()
		? "hello, " + sound()

class Dog from Animal
	func sound()
		return super.sound() + " WOOF"
	func recall()
		eval("? super.sound()")

class Polite
	func greet()
		? "good day"
		super.greet()
