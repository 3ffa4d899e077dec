import Shapes.Flat
s = new Square(3)
? s.area()
s.side = 4
s { side += 1 ? side }
? s
try ? s.secret catch ? cCatchError done
try s.hidden() catch ? cCatchError done
try s.area(1) catch ? cCatchError done
try ? s.nothing catch ? cCatchError done
try s.nothing() catch ? cCatchError done
try new Nowhere catch ? cCatchError done
try new Orphan catch ? cCatchError done
cName = "Row"
row = new from cName
row[2] = 50
for cell in row cell++ next
? row.cells
? len(row)
? 2 * row
? -row
addattribute(row, "title")
addmethod(row, "named", func cTitle { title = cTitle return len(cells) })
? row.named("totals")
? row.title
? methods(row)
? packageclasses("shapes.flat")
new Chatty {
	first 5
	unknown + 1
}
game = new Game

func announce  ? game.level

class Orphan from Missing

class Game
	level = 2
	start()
	func start()  announce()

class Row
	cells = [1, 2, 3]
	func operator cOperator, vOperand
		switch cOperator
		on "len" return len(cells)
		on "[]" return & cells[vOperand]
		other return cOperator
		off

class Chatty
	first
	func getFirst  return "got"
	func braceStart  ? "start"
	func braceEnd  ? "end"
	func braceExprEval value  ? "value " + value
	func braceError  return 41

package Shapes.Flat

class Shape
	func area  return 1

class Square from Shape
	side
	func init nSide  side = nSide
	func area  return super.area() * side * side + hidden()
	func getSide  return side * 10
	func setSide nSide  side = nSide + 100
	private
		secret = 1
		func hidden  return secret
