load "stdlib.ring"

for cExpr in ["3 + 4 * 2 / ( 1 - 5 ) ^ 2", "10 - 2 - 3", "1 / ( 2 - 2 )"]
	aPostfix = toPostfix(cExpr)
	see cExpr + "  =>  " + substr(list2str(aPostfix), nl, " ") + "  =  "
	try see evaluate(aPostfix) + nl catch see cCatchError + nl done
next

func precedence op
	return floor((substr("+-*/^", op) + 1) / 2)

func toPostfix cText
	oOps = new Stack
	oOut = new Queue
	for token in split(cText, " ")
		if isdigit(token)
			oOut.add(token)
		elseif token = "("
			oOps.push(token)
		elseif token = ")"
			while oOps.last() != "(" oOut.add(oOps.pop()) end
			oOps.pop()
		else
			while oOps.size() > 0 && precedence(oOps.last()) >= precedence(token)
				oOut.add(oOps.pop())
			end
			oOps.push(token)
		end
	next
	while len(oOps) oOut.add(oOps.pop()) end
	return oOut.value()

func evaluate aTokens
	oStack = new Stack
	for token in aTokens
		if isdigit(token) oStack.push(0 + token) loop ok
		b = oStack.pop() a = oStack.pop()
		if token = "^" oStack.push(pow(a, b)) loop ok
		eval("c = a " + token + " b")
		oStack.push(c)
	next
	return oStack.pop()
