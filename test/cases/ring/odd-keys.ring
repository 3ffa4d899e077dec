# A store looks at its key before it looks at what is indexed.
for target in [0, "ab", [1]]
	for key in [[], new Plain]
		try target[key] = 1 catch ? cCatchError done
	next
next

class Plain
