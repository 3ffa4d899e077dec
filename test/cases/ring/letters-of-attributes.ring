# Assigning to a letter changes the attribute's string where it is, so no setter runs.
card = new Card
card.name[1] = "A"
? card.name
card { name[2] = "N" }
? card.name
for letter in card.name
	letter = lower(letter)
next
? card.name
card { for letter in name letter = upper(letter) next }
? card.name
card.name += "!"
? card.name

class Card
	name = "ann"
	func setName value
		? "setter"
		name = value
