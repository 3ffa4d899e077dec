# Letters of long strings in an attribute, an item and a loop variable.
nSize = 20000
oSieve = new Sieve(nSize)
cBefore = oSieve.cMarks
? oSieve.countPrimes()
? left(oSieve.cMarks, 12) + " " + left(cBefore, 12)

aPlanes = [space(nSize), space(nSize)]
for i = nSize - 4 to nSize
	aPlanes[1][i] = "a"
	aPlanes[2][i] = char(ascii(aPlanes[1][i]) + i % 5)
next
aCopy = aPlanes
aCopy[2][nSize] = "!"
? right(aPlanes[1], 6) + right(aPlanes[2], 6) + right(aCopy[2], 6)

for cLetter in aPlanes[1]
	if cLetter = " " cLetter = "." ok
next
? aPlanes[1][1] + right(aPlanes[1], 6) + len(aPlanes[1])

try
	aPlanes[1][nSize + 1] = "x"
catch
	? "past the end"
done

class Sieve
	cMarks

	func init nLength
		cMarks = copy("1", nLength)

	func countPrimes
		nCount = 0
		for n = 2 to len(cMarks)
			if cMarks[n] = "0" loop ok
			nCount++
			for m = n * n to len(cMarks) step n
				cMarks[m] = "0"
			next
		next
		return nCount
