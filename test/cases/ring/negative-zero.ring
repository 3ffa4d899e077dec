# Model-written: a list prints the sign of a zero, which some operators keep and others drop.
minusOne = -1
zero = 0 * minusOne
? zero
see [zero, zero % 3, (-4 % 2) % 5000000000, zero % 0.5, zero % minusOne, 0 % 3]
see [zero << 1, zero >> 1, -0.5 << 40, -0.5 >> 1]
see zero:1
see zero:minusOne
see -0.5:1
