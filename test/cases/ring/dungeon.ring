/*
**  A small text adventure
*/
aRooms = [
	:hall   = [ :text = "A draughty hall.", :exits = [ :north = :vault, :east = :garden ], :items = [] ],
	:garden = [ :text = "Weeds everywhere.", :exits = [ :west = :hall ], :items = ["key", "spade"] ],
	:vault  = [ :text = "Gold!", :exits = [ :south = :hall ], :items = ["gold"] ]
]
cHere = :hall
aBag = []
nMoves = 0

While True
	See "> " Give cLine
	aWords = str2list(substr(lower(trim(cLine)), " ", nl))
	If len(aWords) = 0 Loop Ok
	nMoves++
	Switch aWords[1]
	On "look"  Look()
	On "go"    Go(aWords[2])
	On "take"  Take(aWords[2])
	On "bag"   See aBag
	On "quit"  Exit
	Other      See "I cannot " + aWords[1] + "." + NL
	Off
	If find(aBag, "gold") See "You win in " + nMoves + " moves!" + NL Bye Ok
End

Func Look
	See aRooms[cHere][:text] + nl
	For aExit in aRooms[cHere][:exits] See "  exit: " + aExit[1] + nl Next
	For cItem in aRooms[cHere][:items] See "  item: " + cItem + nl Next

Func Go cWay
	cNext = aRooms[cHere][:exits][cWay]
	If cNext = NULL
		See "No way." + nl
	But cNext = :vault and not find(aBag, "key")
		See "Locked." + nl
	Else
		cHere = cNext
		Look()
	Ok

Func Take cItem
	nPos = find(aRooms[cHere][:items], cItem)
	If nPos = 0 See "Not here." + nl Return Ok
	del(aRooms[cHere][:items], nPos)
	aBag + cItem
