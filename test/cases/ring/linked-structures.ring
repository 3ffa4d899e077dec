oList = new LinkedList
for word in ["one", "two", "three"] oList.prepend(word) next
oList.print()
oList.reverse()
oList.print()

root = NULL
for key in [50, 30, 70, 20, 40, 60, 30] root = insertKey(root, key) next
walk(root, 0)

func insertKey node, key
	if not islist(node) return [:key = key, :left = NULL, :right = NULL] ok
	if key < node[:key]
		node[:left] = insertKey(node[:left], key)
	but key > node[:key]
		node[:right] = insertKey(node[:right], key)
	ok
	return node

func walk node, depth
	if isnull(node) return ok
	walk(node[:left], depth + 1)
	? copy("  ", depth) + node[:key]
	walk(node[:right], depth + 1)

class Node value link

class LinkedList
	head
	func prepend x
		oNode = new Node
		oNode.value = x
		oNode.link = head
		head = oNode
	func reverse
		current = head
		head = NULL
		while isobject(current)
			prepend(current.value)
			current = current.link
		end
	func print
		current = head
		while isobject(current)
			see current.value + " "
			current = current.link
		end
		see nl
