load "stdlibcore.ring"
text = "It was the best of times, it was the worst of times;
it was the age of wisdom, it was the age of foolishness."
clean = ""
for c in text
	if isalpha(c) clean += lower(c) else clean += " " ok
next
counts = []
for w in split(clean, " ")
	if counts[w] = "" counts[w] = 0 ok
	counts[w]++
next
slips = []
for w in split(clean, " ") slips[w] += 1 next
counts = reverse(sort(counts, 2))
for n = 1 to len(counts)
	see right("   " + n, 3) + ". " + counts[n][1] + copy(".", 14 - len(counts[n][1])) + counts[n][2]
	see " " + slips[counts[n][1]] + nl
next
