# Which attributes a class region makes, where globals have the same names.
name = "global"  size = 5  parts = "none"
if false colour = "red" ok
if true made = 10 ok
item = new Item
? item
? item.parts
? name + " " + size + " " + parts
? isglobal("colour")
? made

class Item
	self.name
	name = "own"
	self.size = size + "?"
	self.parts = [1, len(name)]
	label += "!"
	colour += "?"
	word[1] = "B"
	made = made + 1
	title = "Dr "
	title = title + surname
