func std_newString text
	return new String(text)

# A string. Its methods leave it as it is, and give a new String where the result is text.
class String from StdBase
	func init content
		if isstring(content) or isnumber(content)
			vValue = "" + content
		but islist(content)
			vValue = list2str(content)
		else
			std_refuseContent("String")
		ok

	func lower
		return std_newString(std_lower(vValue))

	func upper
		return std_newString(std_upper(vValue))

	func left count
		return std_newString(std_left(vValue, count))

	func right count
		return std_newString(std_right(vValue, count))

	func mid start, count
		return std_newString(substr(vValue, start, count))

	func getFrom start
		return std_newString(substr(vValue, start))

	func trim
		return std_newString(std_trim(vValue))

	func copy count
		return std_newString(std_copy(vValue, count))

	func replace sought, replacement, heedsCase
		return std_newString(substr(vValue, sought, replacement, not heedsCase))

	func pos sought
		return substr(vValue, sought)

	func lines
		return std_lines(vValue)

	func strcmp another
		return std_strcmp(vValue, another)

	func startsWith prefix
		return std_startsWith(vValue, prefix)

	func endsWith suffix
		return std_endsWith(vValue, suffix)

	func split
		return str2list(substr(vValue, " ", char(10)))

	func toList
		return str2list(vValue)

	func toFile path
		write(path, vValue)

	func operator symbol, operand
		switch symbol
		on "+"
			return std_newString(vValue + operand.vValue)
		on "*"
			return copy(operand)
		on "[]"
			return vValue[operand]
		on "len"
			return len(vValue)
		off
		return new String
