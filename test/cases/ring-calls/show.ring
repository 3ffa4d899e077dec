func show shown
	if isnumber(shown)
		return "" + shown
	but isstring(shown)
		return showText(shown)
	but ispointer(shown)
		return "<" + type(shown) + ">"
	but isobject(shown) and isattribute(shown, "vValue")
		return "<" + classname(shown) + " " + show(shown.vValue) + ">"
	but isobject(shown)
		return "<" + classname(shown) + ">"
	ok
	showing = "["
	for showIndex = 1 to len(shown)
		showing += copy(", ", showIndex > 1) + show(shown[showIndex])
	next
	return showing + "]"

func showText shown
	showing = '"'
	for showLetter in shown
		if isprint(showLetter)
			showing += showLetter
		else
			showing += "\x" + str2hex(showLetter)
		ok
	next
	return showing + '"'

func double x return 2 * x
func isOdd x return x % 2
func sum x, y return x + y

class Point
	px = 1
	label = "p"
