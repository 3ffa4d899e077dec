? "before"
shop = new Shop
order(shop, 3)

func order shop, count
	if count > 0
		return order(shop, count - 1)
	ok
	shop.sell()

class Shop
	stock = [1]
	func sell
		for position = 1 to 2
			? left(stock, position)
		next
