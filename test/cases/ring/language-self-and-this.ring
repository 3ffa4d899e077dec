# Which object `self` and `this` mean, in braces, in an eval and in a class region.
? "-- in a method"
oShop = new Shop
oShop.visit(new Item)

? "-- in a class region"
oShelf = new Shelf
? oShelf.cName + " " + oShelf.oItem.cName
? list2str(attributes(oShelf))

? "-- where no object owns the code"
? type(this) + " " + isobject(this) + " " + isnull(this)
try  this = 1  catch ? cCatchError done
new Item {
	? self.cName
	try  ? this.cName  catch ? cCatchError done
	try  eval("? this.cName")  catch ? cCatchError done
	eval("? self.nPrice")
}
oShop.delegate()
? twice(4)
bySelf = func { return classname(self) }
byThis = func { return this.cName }
try  call bySelf()  catch ? cCatchError done
try  call byThis()  catch ? cCatchError done
oShop { ? call { bySelf() } }

func helper()
	return this.cName

func twice(this)
	return this * 2

class Shop
	cName = "shop"

	func who() return "a shop"

	func visit(oItem)
		oItem {
			? this.cName + " " + self.cName + " " + cName
			eval("? this.cName + ' ' + self.cName + ' ' + cName")
			eval("? this.who() + ', ' + self.who() + ', ' + who()")
			eval("eval('this { ? cName }')")
			eval("this.cName = 'store'  ? self.nPrice")
			print("#{this.cName} #{self.cName}\n")
		}
		? cName + " " + oItem.cName

	func delegate()
		try  helper()  catch ? cCatchError done

class Shelf
	cName = "shelf"
	oItem = new Item {
		? classname(self) + " " + classname(this)
		? self.who() + ", " + who()
		self.cName = "top shelf"
		eval("? classname(self)")
	}
	new Item { self.nHeight = 2  eval("self.nWidth = 3") }
	eval("self.nDepth = 4")

	func who() return "a shelf"

class Item
	cName = "item"
	nPrice = 5

	func who() return "an item"
	func getnPrice() return "" + nPrice + " coins"
