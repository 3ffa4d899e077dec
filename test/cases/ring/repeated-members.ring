# A member may be added again under a name with capitals, and stays what it was.
order = new Order
for word in ["Want", "Count", "Want"]
	addattribute(order, word)
next
? order.count
order.want = "tea"
addattribute(order, ["WANT", "Size"])
? order.want + " " + order.size

? addmethod(order, "Total", func { return "added" })
? order.total()
addmethod(order, "Label", func { return "first" })
addmethod(order, "Label", func { return "second" })
? order.label()

class Order
	count = 2
	func total
		return "own"
