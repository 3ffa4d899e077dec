# Project : Amicable and perfect numbers

load "stdlib.ring"
see "working..." + nl
limit = 1300
row = 0
for n = 2 to limit
     m = sumdiv(n)
     if m > n and sumdiv(m) = n
        see "" + n + " and " + m + " are amicable" + nl
     ok
     if m = n  see n  see " is perfect" + nl ok
next
for n = 1 to 200
    if isprime(n) and isprime(n+2)
       row = row + 1
       see "(" + n + "," + (n+2) + ") "
       if row%5 = 0 see nl ok
    ok
next
see nl + "Found " + row + " twins" + nl
see "done..." + nl

func sumdiv nr
       sum = 1
       for d = 2 to sqrt(nr)
            if nr % d = 0
               sum = sum + d
               if d != nr/d sum += nr / d ok
            ok
       next
       return sum
