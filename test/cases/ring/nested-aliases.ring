# Two loops over one list, whose variables now and then stand for one item.
aNumbers = [1, 2, 3]
for x in aNumbers
	for y in aNumbers y = y + x next
next
? aNumbers

cWord = "abc"
for x in cWord
	for y in cWord
		y = upper(y)
		see x
	next
next
see nl

aNumbers = [1, 2]
for x in aNumbers
	for x in aNumbers
		x *= 2
		see x
	next
next
see nl
