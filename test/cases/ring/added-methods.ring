# An heir can be given its own method after its parent was given one of that name.
animal = new Animal
dog = new Dog
addmethod(animal, "speak", func { ? "a noise" })
addmethod(dog, "speak", func { ? "a bark" })
animal.speak()
dog.speak()

for name in ["speak", "eat"]
	try
		addmethod(dog, name, func { ? "never" })
	catch
		? cCatchError
	done
next

class Animal
	func eat

class Dog from Animal
