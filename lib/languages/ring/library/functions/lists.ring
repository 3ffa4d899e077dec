# The sum of the items.
func sumList items
	sum = 0
	for item in items
		sum += item
	next
	return sum

# The product of the items.
func prodList items
	product = 1
	for item in items
		product *= item
	next
	return product

# 1 where `items` holds every one of `wanted`.
func isListContainsItems items, wanted
	for item in wanted
		if not find(items, item)
			return 0
		ok
	next
	return 1

# 1 where two values have the same type and content, at any depth. No two objects are equal.
func checkEquality one, another
	if type(one) != type(another) or isobject(one)
		return 0
	but not islist(one)
		return one = another
	but len(one) != len(another)
		return 0
	ok
	for index = 1 to len(one)
		if not checkEquality(one[index], another[index])
			return 0
		ok
	next
	return 1

# Puts a list of numbers in the order that comes next; after the last comes the first.
func permutation items
	pivot = len(items) - 1
	while pivot >= 1 and items[pivot] >= items[pivot + 1]
		pivot--
	end
	if pivot >= 1
		successor = len(items)
		while items[successor] <= items[pivot]
			successor--
		end
		swap(items, pivot, successor)
	ok
	permutationReverse(items, pivot + 1, len(items))

# Reverses the items from `first` to `last` in place.
func permutationReverse items, first, last
	while first < last
		swap(items, first, last)
		first++
		last--
	end

# One of the items, at random.
func randomItem items
	std_requireItems(items)
	return items[random(len(items) - 1) + 1]

# The items in random order. As in Ring, all but one are taken out of the original.
func randomList items
	std_requireItems(items)
	shuffled = []
	while len(items) > 1
		position = random(len(items) - 1) + 1
		add(shuffled, items[position])
		del(items, position)
	end
	add(shuffled, items[1])
	return shuffled

# Ring source for a list of numbers, strings and lists.
func list2Code items
	std_requireList(items)
	return std_codeOf(items, "")

func std_codeOf item, indent
	if isnumber(item)
		return indent + item
	but isstring(item)
		return indent + '"' + substr(item, '"', '"+char(34)+"') + '"'
	but not islist(item)
		return ""
	ok
	code = indent + "[" + windowsnl()
	for index = 1 to len(item)
		if index > 1
			code += "," + windowsnl()
		ok
		code += std_codeOf(item[index], indent + char(9))
	next
	return code + windowsnl() + indent + "]"

func std_requireList items
	if not islist(items)
		raise("Error: Bad parameter type - The function expect a list!")
	ok

func std_requireItems items
	std_requireList(items)
	if len(items) = 0
		raise("Error: No items in the list")
	ok
