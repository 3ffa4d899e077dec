# After `exit`, the variable of a `for in` holds a copy of its item.
aRows = [[1], [2]]
for aRow in aRows
	if aRow[1] = 2 exit ok
next
aRow[1] = 5
? "" + aRows[2][1] + aRow[1]
aRows[2][1] = 7
? aRow[1]

oShared = new Counter
aCounters = [ref(oShared)]
for oCounter in aCounters
	oCounter.nCount = 4
	exit
next
oCounter { nCount = 5 }
? "" + oShared.nCount + oCounter.nCount

aGrid = [[[1]]]
nLevels = 2
for aLine in aGrid
	for aCell in aLine exit nLevels next
next
aLine + 2
aCell + 2
? "" + len(aGrid[1]) + len(aGrid[1][1])

for i = 1 to 2
	for aRow in aRows loop 2 next
next
aRow + 2
? len(aRows[1])

# A jump out of another kind of loop leaves it the item.
for i = 1 to 2
	for aRow in aRows exit 2 next
next
aRow + 2
? len(aRows[1])

class Counter
	nCount = 1
