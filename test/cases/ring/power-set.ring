items = ["a", "b", "c"]
sets = [[]]
for item in items
    known = len(sets)
    for n = 1 to known
        bigger = sets[n]
        bigger + item
        sets + bigger
    next
next
for set in sets
    see "{"
    for k = 1 to len(set) see set[k] if k < len(set) see "," ok next
    see "} "
next
see nl
nested = [1, [2, [3, [4]]], [], 5]
flat = []
flatten(nested)
see flat
row = [1]
for n = 1 to 5
    old = row
    for k = 2 to len(old) row[k] = old[k-1] + old[k] next
    row + 1
    see copy(" ", 6 - n) + substr(list2str(row), nl, " ") + nl
next

func flatten x
     if islist(x) for y in x flatten(y) next else add(flat, x) ok
