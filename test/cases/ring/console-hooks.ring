# `see` and `give` find ringvm_see and ringvm_give as any call does.
ringvm_see(1)
see "text"
? 2
print("template #{1 + 2}\n")
eval("see 'evaluated'")

new Tagged { see "in braces" }
tagged = new Tagged
tagged.speak()

eval("func ringvm_give() return [5, 6]")
give answer
ring_see(answer)
eval("give other")
ring_see(other)

# The hook may change what a loop is reading.
letters = "abc"
for letter in letters
	see letter
next
ring_see(nl)

func ringvm_see(value)
	ring_see("<" + (value + 1) + ">")
	if value = "a"
		letters = "z"
	ok

class Tagged
	func speak()
		see "in a method"

	func ringvm_see(value)
		ring_see("[" + value + "]")
