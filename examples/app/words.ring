# Gives a [word, count] pair for each word of a text, in the order of their first use.
func countWords cText
	aCounts = []
	cWord = ""
	for cLetter in lower(cText) + " "
		if isalpha(cLetter)
			cWord += cLetter
		but cWord != ""
			aCounts[cWord] = 1 + aCounts[cWord]
			cWord = ""
		ok
	next
	return aCounts
