# Most built-in functions keep a value that ref() has shared. Three of them copy it.
items = [1]
shared = ref(items)
point = new Point
sharedPoint = ref(point)
holder = new Holder { direct = shared  nested = [shared] }

reversed = reverse([[shared], sharedPoint, shared])
sorted = sort([[2], shared], 1)
gotDirect = getattribute(holder, "direct")
gotNested = getattribute(holder, "nested")
target = new Holder
setattribute(target, "direct", sharedPoint)
setattribute(target, "nested", [holder])

add(shared, 2)
sharedPoint.x = 2

? "reverse, an item: " + len(reversed[1]) + " " + reversed[2].x
? "reverse, within an item: " + len(reversed[3][1])
? "sort: " + len(sorted[1])
? "getattribute: " + len(gotDirect)
? "getattribute, within the value: " + len(gotNested[1])
? "setattribute: " + target.direct.x
? "setattribute, within the value: " + len(target.nested[1].nested[1])

class Point x = 1
class Holder direct nested
