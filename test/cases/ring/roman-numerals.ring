arabic = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1]
roman = ["M", "CM", "D", "CD", "C", "XC", "L", "XL", "X", "IX", "V", "IV", "I"]
for year in [4, 1666, 1990, 2026]
    see year see " = " + toRoman(year) + " = " + fromRoman(toRoman(year)) + nl
next
see year + nl

func toRoman val
     result = ""
     for i = 1 to 13
         while val >= arabic[i]
               result = result + roman[i]
               val = val - arabic[i]
         end
     next
     return result

func fromRoman s
     n = 0 last = 0
     for i = len(s) to 1 step -1
         v = arabic[find(roman, substr(s, i, 1))]
         if v < last n -= v else n += v ok
         last = v
     next
     return n
