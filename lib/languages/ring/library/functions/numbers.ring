# -1, 0 or 1.
func sign n
	return (n > 0) - (n < 0)

# 1 where `x` lies from `low` to `high`, both included.
func isBetween x, low, high
	return x >= low and x <= high

# 1 for a positive odd number, and 2 for any other.
func evenOrOdd n
	if n % 2 = 1
		return 1
	ok
	return 2

# The number that a text stands for, or 0 where it stands for none.
func numOrZero text
	try
		return number(text)
	catch
		return 0
	done

# The product of the integers from 1 to `n`.
func factorial n
	product = 1
	for factor = 2 to n
		product *= factor
	next
	return product

# The Fibonacci number `n`, from 0, 1, 1; "" unless `n` is a natural number.
func fibonacci n
	if n < 0 or n % 1 != 0
		return ""
	ok
	current = 0
	following = 1
	for count = 1 to n
		sum = current + following
		current = following
		following = sum
	next
	return current

# 1 for a prime.
func isPrime n
	if n <= 1 or (n % 2 = 0 and n != 2)
		return 0
	ok
	limit = sqrt(n)
	for divisor = 3 to limit step 2
		if n % divisor = 0
			return 0
		ok
	next
	return 1

# The divisors of `n` in rising order, with 1 and `n`.
func factors n
	small = []
	large = []
	for divisor = 1 to n
		if divisor * divisor > n
			exit
		but n % divisor = 0
			add(small, divisor)
			if divisor * divisor != n
				insert(large, 0, n / divisor)
			ok
		ok
	next
	add(small, large, 1)
	return small

# The greatest common divisor.
func gcd a, b
	while b != 0
		rest = a % b
		a = b
		b = rest
	end
	return a

# The least common multiple.
func lcm a, b
	return a * b / gcd(a, b)

# The binary digits of `n`. As in Ring, a power of two above 1 gives those of `n - 1`.
func binaryDigits n
	weight = 1
	while weight * 2 < n
		weight *= 2
	end
	digits = ""
	while weight >= 1
		isSet = n >= weight
		digits += isSet
		n = n - isSet * weight
		weight /= 2
	end
	return digits

# The product of two matrices. Where their sizes do not fit, prints a message and gives 1.
func matrixMulti a, b
	if len(a[1]) != len(b)
		? "Error: Matrix dimension: Horz-A:" + len(a[1]) + " MUST EQUAL vert-B:" + len(b)
		return 1
	ok
	product = list(len(a), len(b[1]))
	for row = 1 to len(a)
		for column = 1 to len(b[1])
			for k = 1 to len(b)
				product[row][column] += a[row][k] * b[k][column]
			next
		next
	next
	return product

# The matrix with its rows as columns.
func matrixTrans matrix
	transposed = list(len(matrix[1]), len(matrix))
	for row = 1 to len(matrix)
		for column = 1 to len(matrix[1])
			transposed[column][row] = matrix[row][column]
		next
	next
	return transposed
