# The same holds for what `operator` returns.
box = new Box
try box[2] = 8 catch ? cCatchError done
box[1] = 6
? box.items
box = new Box
for item in box item = 4 next
? box.items

class Box
	items = [[1], 2]
	func operator name, position
		if name = "len" return len(items) ok
		return items[position]
