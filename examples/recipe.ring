# A little language made of one class. In the braces, a word
# runs its getter, and a value goes to braceExprEval.

new Recipe {
	"Pancakes" serve 4

	Take 250 grams of "flour"
	Take 500 millilitres of "milk"
	Take 2 whole "eggs"

	Cook it with 6 guests
}

class Recipe
	# The words of the language.
	serve take grams millilitres whole of cook it with guests

	title = ""
	portions = 1
	ingredients = []
	lastNumber = 0
	unit = ""

	func braceExprEval value
		if isnumber(value)
			lastNumber = value
			if not ingredients and not unit
				portions = value
			ok
		but isnull(value)
			return
		but not title
			title = value
		else
			ingredients + [:amount = lastNumber, :unit = unit, :name = value]
		ok

	func getTake() unit = " "
	func getGrams() unit = " g of "
	func getMillilitres() unit = " ml of "

	func getGuests
		? title + " for " + lastNumber
		for each in ingredients
			? "  " + each[:amount] * lastNumber / portions + each[:unit] + each[:name]
		next
