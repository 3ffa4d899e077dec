# swap(a, b) exchanges two objects, whatever their classes.
shapes = [new Square { side = 3 }, new Strip { length = 2 }, new Square { side = 2 }]
for last = len(shapes) to 2 step -1
	for i = 2 to last
		if shapes[i - 1].area() > shapes[i].area() swap(shapes[i - 1], shapes[i]) ok
	next
next
for shape in shapes
	? classname(shape) + " " + shape.area()
	see attributes(shape)
next

# A reference sees the exchange, and a copy does not.
small = new Square { side = 1 }
large = new Square { side = 9 }
alias = ref(small)
twin = large
swap(small, large)
? "" + small.side + alias.side + large.side + twin.side

# An added attribute goes with its object.
addattribute(small, :colour)
swap(small, large)
? "" + isattribute(small, :colour) + isattribute(large, :colour)
swap(large, large)
see attributes(large)

class Square
	side
	func area return side * side

class Strip
	length width = 1
	func area return length * width
