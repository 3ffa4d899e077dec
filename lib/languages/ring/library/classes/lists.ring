func std_newList items
	return new List(items)

func std_itemsOf content, className
	if islist(content)
		return content
	but isnumber(content) or isstring(content)
		return [content]
	ok
	std_refuseContent(className)

# A list. `+` appends the items of a list or of a List.
class List from StdBase
	vValue = []

	func init content
		vValue = std_itemsOf(content, "List")

	func add item
		std_add(vValue, item)

	func insert after, item
		std_insert(vValue, after, item)

	func delete position
		del(vValue, position)

	func item position
		return vValue[position]

	func first
		return vValue[1]

	func last
		return vValue[len(vValue)]

	func set position, item
		vValue[position] = item

	func swap one, another
		std_swap(vValue, one, another)

	func find sought
		return std_find(vValue, sought)

	func findInColumn column, sought
		return std_findInColumn(vValue, column, sought)

	func sort
		return std_newList(std_sort(vValue))

	func reverse
		return std_newList(std_reverse(vValue))

	func operator symbol, operand
		switch symbol
		on "+"
			if isobject(operand)
				std_addAll(vValue, operand.vValue)
			but islist(operand)
				std_addAll(vValue, operand)
			ok
		on "[]"
			return & vValue[operand]
		on "len"
			return len(vValue)
		off
		return new List

# Last in, first out. It prints from the top.
class Stack from List
	func init content
		vValue = std_itemsOf(content, "Stack")

	func push item
		add(item)

	func pop
		item = last()
		del(vValue, len(vValue))
		return item

	func print
		for position = len(vValue) to 1 step -1
			see vValue[position] + char(10)
		next

# First in, first out.
class Queue from List
	func init content
		vValue = std_itemsOf(content, "Queue")

	func remove
		item = first()
		del(vValue, 1)
		return item

# A list of `[key, value]` pairs. As in Ring, `set` appends as `add` does, and `contains` takes a
# value of 0 or "" for a missing key and then drops the last pair.
class HashTable from List
	func init content
		if not islist(content)
			std_refuseContent("HashTable")
		ok
		vValue = content

	func add key, item
		vValue + [key, item]

	func set key, item
		add(key, item)

	func getValue key
		return vValue[key]

	func contains key
		if vValue[key] != ""
			return 1
		ok
		# Reading a missing key has appended it.
		del(vValue, len(vValue))
		return 0

	func index key
		return findInColumn(1, key)
