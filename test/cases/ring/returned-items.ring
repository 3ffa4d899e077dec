# Without &, a returned item can be assigned only if it is a list or an object.
box = new Box
try box.item(2) = 7 catch ? cCatchError done
box.item(1) = 3
box.reference(2) = 9
? box.items

class Box
	items = [[1], 2]
	func item position
		return items[position]
	func reference position
		return & items[position]
