# What the code that builds a list or an object sees in the place that receives it.

# An item of what might have been a string.
rows = table(true)
rows[1] = [rows[2][1], len(rows[1])]
rows[2] = new Body { position = len(rows) }
? rows

# In braces, an attribute keeps its old value until the new one is finished.
body = new Body
body { position = [position[2], position[1]] }
? body.position
body { position = [7] + len(position) }
? body.position
body { trail = new Trail(trail) }
? body.trail.earlier

# So does `self.x` or `this.x`, unless that is the last name in the list.
body.move(10, 20)
? body.position
body.moveIn(new Body)
? body.position
body.describe()
? body.facts

# A new key is there before its value is computed.
body.enrol("size")
body.facts[:count] = len(body.facts)
shelves = [[]]
shelves[1][:first] = len(shelves[1])
? [body.facts, shelves]

# What comes before braces is evaluated before them.
serial = 1
pair(serial, new Body { position = serial  serial++ })
? [serial, shelves, new Body { serial++  shelves + "more" }, serial]
? "" + serial + positionOf(new Body { serial++  position = serial })

# However a global is passed, the parameter sees what is assigned to it.
byMethod = [0]  inBraces = [0]  byInit = [0]  byCall = [0]
body.watch(byMethod, 1)
body { watch(inBraces, 2) }
new Watcher(byInit)
watcher = func items { renew(4) ? items }
call watcher(byCall)

func renew n
	byMethod = [n]  inBraces = [n]  byInit = [n]  byCall = [n]

func pair first, second
	? first + second.position

func positionOf object
	return object.position

func table isWanted
	if isWanted return [[1, 2], [3, 4]] ok

class Body
	position = [1, 2]
	trail = "start"
	facts = []

	func move dx, dy
		self.position = [self.position[1] + dx, self.position[2] + dy]
		this.position = [this.position[2], this.position[1] + dx]

	func moveIn host
		host { this.position = [this.position[2], this.position[1]] }

	func describe
		self.facts = [:width = 2, :area = self.facts[:width] * 3]

	func enrol key
		self.facts[key] = len(facts)

	func watch items, n
		renew(n)
		? items

class Trail
	earlier
	func init previous
		earlier = previous

class Watcher
	func init items
		renew(3)
		? items
