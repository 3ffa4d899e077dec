decimals(8)
see "integral " + simpson("sin(x)", 0, 3.14159265358979, 100) + nl
see "integral " + simpson("1/x", 1, 100, 1000) + nl
x = 1
for k = 1 to 5 x = x - (x*x - 2)/(2*x) see x + nl next
decimals(3)
for t = 0 to 1 step 0.25 see "" + t + tab + exp(-t) * cos(6*t) + nl next
for t = 0 to 0.3 step 0.1 see t see " " next
see nl + "e = " + series() + nl

func simpson expr, a, b, n
     h = (b-a)/n  sum = 0
     for i = 0 to n
         x = a + i*h
         eval("y = " + expr)
         if i = 0 or i = n sum += y but i & 1 sum += 4*y else sum += 2*y ok
     next
     return sum*h/3

func series
     e = 1 term = 1
     for n = 1 to 20 term /= n e += term next
     return e
