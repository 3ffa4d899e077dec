see "start" + nl
p = new Point
p.x = 3
see p
q = new Point
see "end" + nl

class Point
	x = 1 y = 2
	see "a point is made" + nl
	func show see x + nl

see "never printed" + nl
