# % refuses a zero before an operator method sees it. The other operators pass it on.
o = new Echo
try
    ? o % 0
catch
    ? cCatchError
done
? o % 2
? o % "0"
? 0 % o
? o / 0

class Echo
    func operator sign, operand
        return sign + " " + operand
