cFile = tempname()
fp = fopen(cFile, "w")
for aItem in [["bolt", 120, 0.05], ["hinge", 14, 2.4], ["lock", 3, 17]]
	fwrite(fp, aItem[1] + ";" + aItem[2] + ";" + aItem[3] + nl)
next
fclose(fp)

fp = fopen(cFile, "r")
nTotal = 0
while not feof(fp)
	cLine = fgets(fp, 80)
	if not isstring(cLine) exit ok
	aFields = str2list(substr(cLine, ";", nl))
	nValue = aFields[2] * aFields[3]
	nTotal += nValue
	? pad(aFields[1], -8) + pad(aFields[2], 5) + pad(nValue, 9)
end
rewind(fp)
nBytes = 0
r = fgetc(fp)
while isstring(r) nBytes++ r = fgetc(fp) end
fclose(fp)
? pad("total", -13) + pad(nTotal, 9)
? "" + nBytes + " bytes, " + len(str2list(read(cFile))) + " lines"
remove(cFile)
? fexists(cFile)

func pad x, n
	x = "" + x
	if n < 0 return x + copy(" ", -n - len(x)) ok
	return copy(" ", n - len(x)) + x
