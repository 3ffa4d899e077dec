load "stdlib.ring"
squares = map(1:6, func x { return x*x })
evens = filter(squares, func x { return x%2 = 0 })
see evens
see reduce(squares, func a,b { return a+b }, 0) + nl
times(2, func { see "hi " })
table = [:double = func x { return 2*x }, :halve = :half]
for pair in table
    f = pair[2]
    see pair[1] + " " + call f(9) + nl
next
see compose(:half, table[:double], 7) + nl
a = 1:3
for n = 1 to factorial(3)
    see "" + a[1] + a[2] + a[3] + " "
    permutation(a)
next
see nl

func half x return x/2
func compose f, g, x
     y = call g(x)
     return call f(y)
