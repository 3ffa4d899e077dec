base = 10
eval("made = base + 1")
? made
? adds(1)
eval("func triple n return n * 3  class Pair left right")
? triple(4)
pair = new Pair { eval("left = 1") }
? pair
name = "world"
print("hello #{name}, #{base * 2}\n")
template = "late #{name}\n"
print(template)
puts("a\tb")
? isglobal("made")
? isfunction("triple")
f = func x { return x + 1 }
? call f(1)
f = "upper"
? call f("built in")

func adds n
	eval("sum = n + base")
	? islocal("sum")
	return eval("return sum * 2")
