plain = "Attack at dawn, 5 o'clock!"
for key in [3, 13, 25]
    coded = caesar(plain, key)
    see coded + " -> " + caesar(coded, 26 - key) + nl
next
secret = xorwith(plain, "ring")
see str2hex(secret) + nl + xorwith(secret, "ring") + nl
hash = 5381
for i = 1 to len(plain) hash = ((hash << 5) + hash + ascii(plain[i])) & 0xFFFFFFFF next
see hex(hash) + " " + dec(hex(hash)) + nl
see plain + nl

func caesar text, shift
     for ch in text
         if isupper(ch) base = 65 but islower(ch) base = 97 else loop ok
         ch = char((ascii(ch) - base + shift) % 26 + base)
     next
     return text

func xorwith text, key
     for i = 1 to len(text)
         text[i] = char(ascii(text[i]) ^ ascii(key[(i-1) % len(key) + 1]))
     next
     return text
