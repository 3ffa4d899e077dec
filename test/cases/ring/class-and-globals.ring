name = "global"
count = 0
a = new Pet("Rex")
b = new Pet("Tom")
a.speak() b.speak()
? name
? count
? attributes(a)
a { legs = 3  colour = "brown" }
? a.legs
? colour

class Pet
	name legs = 4
	count++
	func init cName name = cName
	func speak ? name + " has " + legs + " legs"
