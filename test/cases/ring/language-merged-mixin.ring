# What a mixin inherits does not undo an override that its target inherits.
mergemethods(:Dog, :Talking)
rex = new Dog
? rex.kind()
? rex.sound()
? rex.talk()

class Thing
	func kind()
		return "thing"

class Animal from Thing
	func kind()
		return "animal"
	func sound()
		return "growl"

class Dog from Animal

class Talking from Thing
	func sound()
		return "hello"
	func talk()
		return sound() + ", says the " + kind()
