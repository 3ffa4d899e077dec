# A copy of a list or an object, to pass where the original must not change.
func value original
	duplicate = original
	return duplicate

# Calls a function `count` times.
func times count, action
	for pass = 1 to count
		call action()
	next

# What a function gives for each item.
func map items, change
	results = items
	for item in results
		item = call change(item)
	next
	return results

# The items for which a function is true.
func filter items, test
	kept = []
	for item in items
		if call test(item)
			add(kept, item)
		ok
	next
	return kept

# Folds the items, which all have the type of `initial`, with a function of two arguments.
# Where `initial` is NULL, the first item takes its place.
func reduce items, combine, initial
	if not islist(items)
		raise("aList should be a list.  Instead, it's a " + type(items))
	but not isfunction(combine)
		raise(combine + " is not a function.")
	ok
	first = 1
	result = initial
	if isnull(initial)
		if len(items) = 0
			raise("if xInitial is NULL, then Reduce() requires a non-empty list aList")
		ok
		first = 2
		result = items[1]
	ok
	expected = type(result)
	for index = first to len(items)
		item = items[index]
		if type(item) != expected
			raise("At least one of the elements in aList is " + type(item) +
				".  It should be " + expected)
		ok
		result = call combine(result, item)
	next
	return result
