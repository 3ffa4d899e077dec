pairs = [["kitten", "sitting"], ["Sunday", "Saturday"], ["ring", "ring"]]
for p in pairs
    see p[1] + "/" + p[2] + ": " + distance(p[1], p[2]) + " " + lcs(p[1], p[2]) + nl
next

func distance s, t
     n = len(s) m = len(t)
     d = list(n+1)
     for row in d row = list(m+1) next
     for i = 0 to n d[i+1][1] = i next
     for j = 0 to m d[1][j+1] = j next
     for i = 1 to n
         for j = 1 to m
             cost = s[i] != t[j]
             d[i+1][j+1] = min([d[i][j+1] + 1, d[i+1][j] + 1, d[i][j] + cost])
         next
     next
     return d[n+1][m+1]

func lcs a, b
     if a = "" or b = "" return "" ok
     a1 = left(a, len(a)-1)  b1 = left(b, len(b)-1)
     if right(a,1) = right(b,1) return lcs(a1, b1) + right(a,1) ok
     x = lcs(a, b1)  y = lcs(a1, b)
     if len(x) > len(y) return x else return y ok
