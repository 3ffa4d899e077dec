limit = 3
for i = 1 to limit
	if i = 2 limit = 4 ok
	see i
next
? " " + i
stride = -2
for i = 7 to 1 step stride see i next
for i = 1 to 3 step 0 see "never" next
? ""
items = 1:3
for x in items
	if len(items) < 5 items + x ok
	x = x * 10
next
? items
? "[" + x + "]"
for x in items if x = 20 exit ok next
? x
text = copy("ab", 20)
for c in text c = upper(c) next
for i = 1 to len(text) step 3 text[i] = "-" next
? text
for x in noisy() see x next
? ""
for i = 1 to 3
	for j = 1 to 3
		levels = i
		if j = 2 and i < 3 loop levels ok
		if i = 3 exit 2 ok
		see "" + i + j + " "
	next
next
n = 0
do
	n++
	if n < 3 loop ok
again false
? n
try exit catch ? cCatchError done
for i = 1 to 1 try exit 2 catch ? cCatchError done next
switch "2"
on 1 ? "one"
on 2 ? "two"
off
cells = [1, 2]
for x in cells
	cells[1] = 7
	see x
next
? ""
for stride = 3 to 10 step stride see stride next
for stride = 5 to 20 step stride see stride next
for i = len(noisy()) to 4 step len(noisy() + 0) see i next
? ""
subject = "ab"
for turn = 1 to 2
	for x in subject
		x = "z"
		see x
	next
	subject = new Pair
next
? subject.halves

func noisy
	see "."
	return [1, 2]

class Pair
	halves = ["c", "d"]
	func operator symbol, position
		if symbol = "len" return 2 ok
		return halves[position]
