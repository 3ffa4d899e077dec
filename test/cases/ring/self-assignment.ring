# A list that is assigned to itself stays the same list; any other is copied.
aRows = [[1], [2]]
growRows(aRows[1])
show(aRows[1])

aTable = [:rows = [[1]]]
for aRow in aTable[:rows]
	if len(aTable[:rows]) < 3 aTable[:rows] = aTable[:rows] + [double(2)] ok
	aRow + 7
	show(aTable[:rows][len(aTable[:rows])])
next
show(aTable[:rows][1])

aGrid = [[[[1]], [[2]]]]
growGrid(aGrid[1][1][1])
show(aGrid[1][1][1])
aGrid[1][1] = aGrid[1][2] + [3]
aGrid[1][1] + [4]
? "" + len(aGrid[1][1]) + len(aGrid[1][2])

aRows[1] = aRows[2] + 3
aRows[1] + 4
show(aRows[1])
show(aRows[2])

oFirst = new Bag
oSecond = new Bag
oFirst.aItems = oSecond.aItems + 1
oFirst.aItems + 2
show(oSecond.aItems)
oFirst = oFirst.other(oSecond)
oFirst = oFirst.keep(5)
show(oFirst.aItems)
show(oSecond.aItems)

aWords = ["cat"]
aWords[1][1] = aWords[1][3] + ""
aWords[1] = aWords[1] + 1
? aWords[1]

func growRows aFirst
	aRows = aRows + [3]
	aFirst + 9

func growGrid aCell
	aGrid[1][1] = aGrid[1][1] + [5]
	aCell + 8

func double n
	return 2 * n

func show aNumbers
	for n in aNumbers see "" + n + " " next
	see nl

class Bag
	aItems = []

	func keep n
		aItems = aItems + n
		return self

	func other oBag
		return oBag
