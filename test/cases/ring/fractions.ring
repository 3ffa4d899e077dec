half = new Fraction(1, 2)
third = new Fraction(2, 6)
sum = half + third
sum.show()
x = half * third - 1
x.show()
? half = third
? half > third
total = new Fraction(0, 1)
for k = 1 to 10  total = total + new Fraction(1, k)  next
total.show()
? total.value

func gcd a, b  while b t = a % b a = b b = t end  return fabs(a)

class Fraction
	num den value
	func init n, d
		g = gcd(n, d)
		num = n / g  den = d / g
	func getValue return num / den
	func show ? "" + num + "/" + den
	func operator op, that
		if isnumber(that) n = that d = 1 else n = that.num d = that.den ok
		a = num  b = den
		switch op
		on "+" return new Fraction(a * d + n * b, b * d)
		on "-" return new Fraction(a * d - n * b, b * d)
		on "*" return new Fraction(a * n, b * d)
		on "=" return a * d = n * b
		on ">" return a * d > n * b
		off
