// Habits from other languages that Ring lets through.
then = 0
x = 5;; y = 2,
if x > y then see "bigger" + nl ok
for i = 1 to 3 see i next i
see nl
while x > 3 x-- end see x + nl
if x = 3 { see "three" + nl }
see "a" + 1 + 2 + nl
see 1 + 2 + nl
see "sum: " + x + y + nl
see "product: " + x * y + nl
list = [1, 2, 3,]
see len(list) + nl
if "10" = 10 see "equal" + nl ok
see(x) see(nl)
greet("you") greet(7)
x =- 1
see x + nl
return

func greet(string name) see "hello " + name + nl
