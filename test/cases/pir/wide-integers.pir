# The idioms that the integer passes recognise, and the edges of 64 bits.
.sub main :main
    .local int i, hash, seed, sum
    hash = 5381
    i = 0
  djb:
    $I0 = hash << 5
    hash += $I0
    hash += i
    inc i
    if i < 100 goto djb
    say hash

    seed = 1
    sum = 0
  lcg:
    seed *= 1103515245
    seed += 12345
    seed &= 0xffffffff
    $I0 = seed * 69069
    $I0 = $I0 * 69069
    $I0 %= 65536
    sum += $I0
    dec i
    if i goto lcg
    say seed
    say sum

    $I0 = power_modulo(123456789, 987654321, 1000000007)
    say $I0
    $I0 = mix(-77)
    say $I0

    $I0 = 9223372036854775807
    inc $I0
    say $I0
    $I1 = abs $I0
    say $I1
    $I1 = $I0 / 1000
    say $I1
    $I1 = cmod $I0, 1000
    say $I1
    $I1 = 9007199254740991
    $I1 += 2
    $N0 = $I1
    $I2 = $N0
    say $I2
    $I1 = 1e30
    say $I1
    $I1 = fact 21
    say $I1
    $I1 = lcm 4294967296, 6
    say $I1
.end

.sub power_modulo
    .param int base
    .param int exponent
    .param int modulus
    .local int result
    result = 1
  next:
    $I0 = exponent & 1
    unless $I0 goto square
    result *= base
    result %= modulus
  square:
    base *= base
    base %= modulus
    exponent >>= 1
    if exponent goto next
    .return (result)
.end

.sub mix
    .param int state
    $I0 = 5
  round:
    state *= 6364136223846793005
    state += 1442695040888963407
    $I1 = state >>> 33
    state ~= $I1
    if state == 3 goto done
    dec $I0
    if $I0 goto round
  done:
    .return (state)
.end
