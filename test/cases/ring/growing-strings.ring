# A long string that is read as it grows, and the copies that were taken on the way.
text = "12"
early = ""
for at = 2 to 3000
	if text[at] = "1" text += "12" else text += 1 ok
	if at = 700 early = text ok
	if at = 800 text[1] = "x" text[len(text)] = "y" ok
	if at = 900 text += text ok
next
show(text)
show(early)

words = [early, "short"]
for word in words
	word += word[1]
	word += "!"
next
show(words[1])
show(words[2])

try
	while true
		early += "z"
		last = early[len(early) + 1]
	end
catch
	? cCatchError
done
show(early)

func show value
	? "" + len(value) + " " + left(value, 5) + " " + right(value, 5) + " " + substr(value, "y")
