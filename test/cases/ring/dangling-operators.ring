# Ring passes over an operator that is left at the end of a line.
if true
	report("a dot").
ok
for i = 1 to 1
	nSum = report("a sum") +
next
? nSum
? pair()

func report cText
	? cText
	return 2

func pair
	aPair = reverse([3, 4]).
	return aPair[1]
