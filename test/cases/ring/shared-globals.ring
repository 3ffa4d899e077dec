# The functions use the same names as the main code, and so change them.
total = 0  count = 0  temp = "unset"
for i = 1 to 4
    total = total + digitsum(i * 997)
    see "i=" + i + " total=" + total + " count=" + count + " temp=" + temp + nl
next
result = fact(5)
see result + nl
see "after fact: " + isglobal("n") + nl

func digitsum num
     total = 0
     while num > 0
           temp = num % 10
           total += temp  count++
           num = floor(num / 10)
     end
     for i = 1 to 3 next
     return total

func fact n
     if n <= 1 return 1 ok
     result = n * fact(n-1)
     return result
