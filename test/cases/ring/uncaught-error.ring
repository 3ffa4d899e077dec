aMarks = [12, 15, 9]
oReport = new Report
oReport.print(aMarks)

func markAt aList, n
	return aList[n]

class Report
	func print aList
		for i = 1 to len(aList) + 1
			? "Mark " + i + ": " + markAt(aList, i)
		next
