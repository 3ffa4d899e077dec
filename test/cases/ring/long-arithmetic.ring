decimals(0)
see "2^200 = " + power("2", 200) + nl
f = "1"
for n = 2 to 30 f = multiply(f, string(n)) next
see "30! = " + f + nl
see "as a double: " + dfact(30) + nl
decimals(10)
see pow(2,64) + nl + pow(3,40) + nl + 1/3 + nl

func dfact n if n = 0 return 1 else return n * dfact(n-1) ok

func power b, e
     r = "1"
     for k = 1 to e r = multiply(r, b) next
     return r

func multiply x, y
     digits = list(len(x) + len(y))
     for i = len(x) to 1 step -1
         for j = len(y) to 1 step -1
             digits[i+j] = digits[i+j] + x[i] * y[j]
         next
     next
     s = ""
     for i = len(digits) to 2 step -1
         digits[i-1] += floor(digits[i] / 10)
         s = string(digits[i] % 10) + s
     next
     if digits[1] > 0 s = "" + digits[1] + s ok
     return s
