# Finds the shortest ladder between two words, changing one letter at each step.
#
#   transpile run examples/wordladder.ring cold warm

load "stdlibcore.ring"

WORDS = split("cold cord card ward warm word worm wood good gold bold bolt boat coat
	cost most moat meat heat head herd hard harm farm form fort sort wore core care", " ")

func main
	ends = appArguments()
	if len(ends) != 2
		ends = ["cold", "warm"]
	ok
	ladder = shortestLadder(ends[1], ends[2])
	if ladder
		for rung = 1 to len(ladder)
			print("#{rung}. #{ladder[rung]}\n")
		next
	else
		print("No ladder leads from #{ends[1]} to #{ends[2]}.\n")
	ok

# A breadth-first search. Storing a list copies it, so each ladder in the queue is its own.
func shortestLadder start, goal
	queue = [[start]]
	isSeen = []
	isSeen[start] = true
	while queue
		ladder = queue[1]
		del(queue, 1)
		top = ladder[len(ladder)]
		if top = goal
			return ladder
		ok
		for word in WORDS
			if differences(top, word) = 1 and not isSeen[word]
				isSeen[word] = true
				longer = ladder
				queue + (longer + word)
			ok
		next
	end
	return []

func differences one, another
	if len(one) != len(another)
		return -1
	ok
	count = 0
	for position = 1 to len(one)
		count += one[position] != another[position]
	next
	return count
