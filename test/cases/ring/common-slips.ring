// What beginners write, and what Ring makes of it.
age = 30
try see age + " years" + nl catch see cCatchError + nl done
see age + nl
see "next year: " + age + 1 + nl
see "1" + "2" * 3 + nl
if "apple" = "Apple" see "same" + nl else see "different" + nl ok
try if "apple" < "pear" see "first" + nl ok catch see cCatchError + nl done
a = [1, 2, 3]
try see a[0] catch see cCatchError + nl done
b = a + 4
see len(a) see len(b) see nl
if a = b see "equal" else see "two lists" ok see nl
for i = 3 to 1 see "never" next
see i + nl
see 1:3 + 1
see left("abc", 5) + "|" + substr("abc", 2, 5) + "|" + nl
see 7 / 2 see " " see 0.1 + 0.2 = 0.3 see nl
see "Total: " + undefined + nl
