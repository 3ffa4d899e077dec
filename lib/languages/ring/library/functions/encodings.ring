# The code of each byte.
func str2AsciiList text
	if not isstring(text)
		raise("Type Error in Str2ASCIIList() function")
	ok
	codes = []
	for letter in text
		add(codes, ascii(letter))
	next
	return codes

# The text whose bytes have these codes.
func asciiList2Str codes
	text = ""
	for code in codes
		if not isnumber(code)
			raise("Type Error in ASCIIList2Str() function - Item is not a number!")
		ok
		text += char(code)
	next
	return text

# The text in Base64.
func stringToBase64 text
	return std_encode(text, std_base64Digits(), 4)

# The text that Base64 stands for. Letters that are not its digits are skipped.
func base64ToString encoded
	return std_decode(encoded, std_base64Digits())

# The text in Base32.
func stringToBase32 text
	return std_encode(text, std_base32Digits(), 8)

# The text that Base32, in either case, stands for. Letters that are not its digits are skipped.
func base32ToString encoded
	return std_decode(upper(encoded), std_base32Digits())

func std_base64Digits
	return "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

func std_base32Digits
	return "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567"

func std_encode text, digits, groupSize
	base = len(digits)
	encoded = ""
	# The bits not yet written are the number `pending`, which is below `limit`.
	pending = 0
	limit = 1
	for letter in text
		pending = pending * 256 + ascii(letter)
		limit *= 256
		while limit >= base
			limit /= base
			encoded += digits[floor(pending / limit) + 1]
			pending %= limit
		end
	next
	if limit > 1
		encoded += digits[pending * base / limit + 1]
	ok
	return encoded + copy("=", (groupSize - len(encoded) % groupSize) % groupSize)

func std_decode encoded, digits
	text = ""
	pending = 0
	limit = 1
	for letter in encoded
		position = substr(digits, letter)
		if position = 0
			loop
		ok
		pending = pending * len(digits) + position - 1
		limit *= len(digits)
		if limit >= 256
			limit /= 256
			text += char(floor(pending / limit))
			pending %= limit
		ok
	next
	return text
