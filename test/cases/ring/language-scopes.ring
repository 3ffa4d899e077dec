# Where a name is found depends on what exists when the code runs.
early()
total = 10
early()
? total
for i = 1 to 2 counts() next
? i
if total > 0 maybe = 1 ok
setsMaybe()
? maybe
p = new Point
? attributes(p)
height = 3
q = new Point
? attributes(q)
? height
p { width = 7 total = 8 fresh = 9 }
? "" + p.width + " " + total + " " + fresh
inBraces(p)
? p.height
depth = descend(3)
? depth
try ? nowhere catch ? cCatchError done
try ? nowhere[1] catch ? cCatchError done
try nowhere++ catch ? cCatchError done
left = new Pair
? attributes(left)
for i = 1 to 2
	product = factorial(3)
	? product
next
true = 5
? true

func early
	total = 1
	? total

func counts
	for i = 5 to 6 next

func setsMaybe
	maybe = 2

func inBraces o
	o { height = 20 }

func descend n
	if n = 0 return 0 ok
	depth = n
	descend(n - 1)
	return depth

func factorial n
	if n = 0 return 1 ok
	product = n
	rest = factorial(n - 1)
	return product * rest

class Pair left right

class Point
	width = 1
	height = 2
