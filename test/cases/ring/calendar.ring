load "stdlib.ring"
months = ["January","February","March"]
days = [31, 28 + isleapyear(2024), 31]
for m = 1 to 3
    first = "01/0" + m + "/2024"
    pad = diffdays(first, "01/01/2024") % 7
    see copy(" ", (20 - len(months[m])) / 2) + months[m] + nl + "Mo Tu We Th Fr Sa Su" + nl + copy("   ", pad)
    for d = 1 to days[m]
        if d < 10 see " " ok
        see "" + d + " "
        if (d + pad) % 7 = 0 see nl ok
    next
    see nl
next
see adddays("28/02/2024", 2) + " " + capitalized(dayofweek("2024-03-01")) + nl
