# Prints the first digits of pi, with Gibbons's unbounded spigot.
#
#     transpile run examples/pi-digits.pir 200
#
# The state is a fraction of BigInt PMCs, which grow as the series goes on. A coroutine hands out
# the digits one at a time.

.const int DEFAULT_COUNT = 50
.const int DIGITS_A_LINE = 50

.sub main :main
    .param pmc argv
    .local int count, printed, digit
    count = DEFAULT_COUNT
    $I0 = elements argv
    if $I0 < 2 goto start
    count = argv[1]
  start:
    printed = 0
  next_digit:
    digit = digits_of_pi()
    print digit
    inc printed
    if printed >= count goto done
    $I0 = printed % DIGITS_A_LINE
    if $I0 goto next_digit
    print "\n"
    goto next_digit
  done:
    print "\n"
.end

.sub digits_of_pi
    .local pmc q, r, t
    .local int k, odd, digit
    q = big(1)
    r = big(0)
    t = big(1)
    k = 0

  take_term:
    inc k
    odd = 2 * k
    inc odd
    $P0 = n_mul q, 2
    r += $P0
    r *= odd
    t *= odd
    q *= k

    # A digit is certain when the rest of the series, between 3 and 4, cannot change it.
    digit = whole_part(q, r, t, 3)
    $I0 = whole_part(q, r, t, 4)
    if digit != $I0 goto take_term
    .yield (digit)
    $P0 = n_mul t, digit
    r -= $P0
    r *= 10
    q *= 10
    goto take_term
.end

# (q * x + r) / t, rounded down.
.sub whole_part
    .param pmc q
    .param pmc r
    .param pmc t
    .param int x
    $P0 = n_mul q, x
    $P0 += r
    fdiv $P0, t
    .return ($P0)
.end

.sub big
    .param int value
    $P0 = new 'BigInt'
    $P0 = value
    .return ($P0)
.end
