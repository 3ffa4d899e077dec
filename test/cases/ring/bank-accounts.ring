oBank = new Bank
oBank.open("Ada", 100)
oBank.open("Bob", 20.5)
oBank.openSavings("Cy", 1000, 3.5)
oBank.transfer("Ada", "Bob", 30)
try
	oBank.transfer("Bob", "Ada", 500)
catch
	? "Refused: " + cCatchError
done
oCopy = oBank.account("Ada")
oCopy.deposit(1000)
oBank.account("Bob").deposit(0.25)
for oAccount in oBank.aAccounts oAccount.endOfYear() next
oBank.report()
? oCopy

class Bank
	aAccounts = []
	func open cName, nAmount
		aAccounts + new Account(cName, nAmount)
	func openSavings cName, nAmount, nRate
		o = new Savings(cName, nAmount)
		o.nRate = nRate
		add(aAccounts, o)
	func account cName
		return aAccounts[find(aAccounts, cName, 1, "cOwner")]
	func transfer cFrom, cTo, nAmount
		account(cFrom).withdraw(nAmount)
		account(cTo) { deposit(nAmount) }
	func report
		? copy("=", 28)
		for o in sort(aAccounts, 1, "nBalance")
			? o.cOwner + space(10 - len(o.cOwner)) + classname(o) + tab + o.nBalance
		next

class Account
	cOwner nBalance = 0
	func init cName, nAmount
		cOwner = cName
		deposit(nAmount)
		return self
	func deposit n  nBalance += n  log("in", n)
	func withdraw n
		if n > nBalance raise(cOwner + " has only " + nBalance) ok
		nBalance -= n
		log("out", n)
	func endOfYear
	private
	aLog = []
	func log cKind, n
		aLog + [cKind, n]

class Savings from Account
	nRate
	func endOfYear
		super.deposit(nBalance * nRate / 100)
