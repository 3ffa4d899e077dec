# `super` and a call with no dot start from the class as which a method runs.
? "-- through super"
new Square { describe() }
? "-- an inherited method that calls super"
new Tile { describe() }
new Tile(2)
? "-- through the object"
new Square { compare() }
? "-- what only an heir has"
new Square { measure() }
? "-- from a class region"
new Loud
? "-- in braces"
oTile = new Tile
oTile { ? super.name() }
try new Shape { super.name() } catch ? cCatchError done
? "-- the hidden parameter is no argument"
try oTile.introduce(1) catch ? cCatchError done
try oTile.miscount() catch ? cCatchError done

class Shape
	func init(nSide)
		? "a shape of " + nSide
	func name()
		return "shape"
	func describe()
		introduce()
	func introduce()
		? "I am a " + name()
	func compare()
		? name() + " " + self.name() + " " + this.name()
		self { ? name() }
	func measure()
		? len("abc")
		try corners() catch ? cCatchError done

class Polygon from Shape
	func name()
		return "polygon"

class Square from Polygon
	func init(nSide)
		? "a square of " + nSide
		super.init(nSide)
	func name()
		return "square"
	func describe()
		introduce()
		super.describe()
	func compare()
		super.compare()
	func measure()
		super.measure()
	func len(cText)
		return 0
	func corners()
		return 4
	func miscount()
		super.introduce(1)

class Tile from Square
	func name()
		return "tile"

class Quiet
	greet()
	func greet()
		? word()
	func word()
		return "hello"

class Loud from Quiet
	greet()
	func word()
		return "HELLO"
