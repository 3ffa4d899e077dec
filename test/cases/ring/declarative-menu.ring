Window() {
	title = "Editor"
	menu("File") {
		entry("Open") { key = "O" }
		entry("Quit") { key = "Q" enabled = false }
	}
	menu("Help") { entry("About") }
	draw()
}

func Window return new Window

class Window
	title menus = []
	func menu cText
		menus + new Menu { text = cText }
		return menus[len(menus)]
	func draw
		? "[" + title + "]"
		for m in menus
			? " " + m.text
			for e in m.entries
				e { see "   " + text  if not isnull(key) see " ^" + key ok  if !enabled see " (off)" ok }
				see nl
			next
		next

class Menu
	text entries = []
	func entry cText
		entries + new Entry
		entries[len(entries)].text = cText
		return entries[len(entries)]

class Entry text key enabled = true
