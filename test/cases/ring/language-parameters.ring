# A list or an object that is passed is the caller's own variable.
a = [3, 1, 2]
sorted(a)
? a
counted(a)
? a
g = [1, 2]
replacesGlobal(g)
o = new Cell { value = 1 }
replaced(o)
? o.value
slot = []
replaced(slot)
? slot.value
emptied(o)
? type(o)
b = [1]
grow(same(b))
? len(b)
shared = [1, 2]
theGlobal()[1] = 9
for x in theGlobal() x *= 2 next
? shared
r = ref(shared)
copy = r
copy + 5
? len(shared)
ids = []
ids[:one] = len(ids)
? ids
built = [:x = 1, :y = built[:x] + 1]
? built
try built = [built[2], built[1]] catch ? cCatchError done

func sorted list  list = sort(list)
func counted list  list = len(list)
func replacesGlobal list
	g = [7]
	? list
func replaced cell  cell = new Cell { value = 2 }
func emptied cell  cell = []
func same list  return list
func grow list  list + 2
func theGlobal  return shared

class Cell value
