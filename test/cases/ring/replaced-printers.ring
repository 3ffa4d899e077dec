# `print` and `puts` of a literal give way to whatever else has their name.
n = 1
eval("puts('known to eval')")
eval("print('still a template: #{n + 1}' + nl)")
eval("print('a literal one: #{n + 2}\n')")

print("built in #{n}\n")
eval("class Loud func print(text) ? upper(text)")
new Loud { print("a class of an eval") }
new Loud { eval("print('an eval in braces')") }

plain = new Plain
addmethod(plain, :print2str, func text { return "added " + text })
plain { ? print2str("method") }

func puts(text)
	? "own " + text

class Plain
	unused
