# A node with its `data` and its `children`. `print` prints what lies below it, depth first.
class Tree
	self.data = "NULL"
	self.parent = "NULL"
	self.children = []

	func set content
		data = content

	func value
		return data

	func add content
		child = new Tree
		child.data = content
		child.parent = ref(self)
		children + child
		return children[len(children)]

	func parent
		if not isobject(parent)
			raise("This node is the root!")
		ok
		return parent

	func print
		for child in children
			? child.data
			child.print()
		next
