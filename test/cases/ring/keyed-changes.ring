# A long list that is often searched by key, and then changed by position.
table = []
for n = 1 to 12 table["key" + n] = n next

show("built")
del(table, 1)                      show("deleted")
insert(table, 0, ["KEY5", 50])     show("hidden by an earlier key")
swap(table, 1, 5)                  show("swapped")
table[2][1] = "key1"               show("renamed")
table[3] = ["key2", 20]            show("replaced")
add(table[3], "third")             show("no longer a pair")
table + ["key3", 30]               show("appended")
table + ["key2"]                   show("half a pair")
add(table[len(table)], 22)         show("made whole")
table = reverse(table)             show("reversed")

func show change
	see change + ":"
	for n = 1 to 5
		if has("key" + n) see " " + table["Key" + n] else see " -" ok
	next
	see nl
	for n = 1 to 200 often = table["key8"] next

# Reading a key that is missing would append it.
func has key
	for item in table
		if len(item) = 2 and lower(item[1]) = key return true ok
	next
	return false
