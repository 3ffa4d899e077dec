# The pieces between delimiters, after the spaces at both ends are dropped. A line break always
# divides too. A space or a tab stands for any run of both, and "" gives the single letters.
func split text, delimiter
	if delimiter = ""
		letters = []
		for letter in text
			add(letters, letter)
		next
		return letters
	ok
	if delimiter = " " or delimiter = char(9)
		delimiter = " "
		text = substr(text, char(9), " ")
		while substr(text, "  ")
			text = substr(text, "  ", " ")
		end
	ok
	return str2list(substr(trim(text), delimiter, char(10)))

# The pieces between line breaks and any of the delimiters, which are single letters.
func splitMany text, delimiters
	for delimiter in delimiters
		text = substr(text, delimiter, char(10))
	next
	return str2list(text)

# The text with its first letter in upper case, wherever else that letter occurs too.
func capitalized text
	initial = left(text, 1)
	return substr(text, initial, upper(initial))

# 1 where the text starts with the prefix, once the spaces at its ends are dropped.
func startsWith text, prefix
	return left(trim(text), len(prefix)) = prefix

# 1 where the text ends with the suffix, once the spaces at its ends are dropped.
func endsWith text, suffix
	return right(trim(text), len(suffix)) = suffix

# The position of the sought text, looking from the position `start`; or 0.
func substring text, sought, start
	position = substr(substr(text, start), sought)
	if position = 0
		return 0
	ok
	return position + start - 1

# The text with its letters from `first` to `last` replaced.
func changeString text, first, last, replacement
	return left(text, first - 1) + replacement + substr(text, last + 1)

# The text without its leading spaces and tabs. A text with nothing else is R2.
func trimLeft text
	first = 1
	while text[first] = " " or text[first] = char(9)
		first++
	end
	return substr(text, first)

# The text without its trailing spaces and tabs. A text with nothing else is R2.
func trimRight text
	last = len(text)
	while text[last] = " " or text[last] = char(9)
		last--
	end
	return left(text, last)

# The text without any of its spaces and tabs.
func trimAll text
	return substr(substr(text, " ", ""), char(9), "")

# The text without any of its line feeds.
func chomp text
	return substr(text, char(10), "")

# The number of lines.
func lineCount text
	return lines(text)

# 1 for one of the letters a, e, i, o and u, in either case.
func isVowel letter
	return find(["a", "e", "i", "o", "u"], lower(letter)) > 0

# 1 for one of the signs `! % & ' * + , - / < = > ? @ \ ^ | ~`.
func isSpecial letter
	return isstring(letter) and len(letter) = 1 and substr("!%&'*+,-/<=>?@\^|~", letter)

# 1 where the text reads the same backwards.
func isPalindrome text
	return reverse(text) = text

# The same as `isPalindrome`.
func palindrome text
	return reverse(text) = text
