# Which attributes a class region makes, where globals have the same names.
name = "global"  size = 5  parts = "none"
if false colour = "red" ok
item = new Item
? item
? item.parts
? name + " " + size + " " + parts
? isglobal("colour")

class Item
	self.name
	name = "own"
	self.size = size + "?"
	self.parts = [1, len(name)]
	label += "!"
	colour += "?"
	word[1] = "B"
	title = "Dr "
	title = title + surname
