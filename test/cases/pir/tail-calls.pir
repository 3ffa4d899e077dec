# Tail calls take no room, whether to the same sub, another, a PMC or a method.
.sub main :main
    $I0 = swap(100001, 1, 2)
    say $I0
    $I0 = is_even(100001)
    say $I0
    $P0 = get_global 'through'
    $N0 = $P0($P0, 100000)
    say $N0
    $P0 = newclass 'Counter'
    $P0 = new 'Counter'
    $S0 = $P0.'down'(100000)
    say $S0
    fresh(2)
    push_eh too_deep
    nest(1)
  too_deep:
    .get_results ($P0, $S0)
    say $S0
.end

.sub swap
    .param int rounds
    .param int a
    .param int b
    unless rounds goto done
    dec rounds
    .return swap(rounds, b, a)
  done:
    .return (a)
.end

.sub is_even
    .param int n
    unless n goto yes
    dec n
    .return is_odd(n)
  yes:
    .return (1)
.end

.sub is_odd
    .param int n
    unless n goto no
    dec n
    .return is_even(n)
  no:
    .return (0)
.end

.sub through
    .param pmc again
    .param int n
    unless n goto done
    dec n
    .return again(again, n)
  done:
    .return half(5)
.end

.sub half
    .param num x
    x /= 2
    .return (x)
.end

.sub fresh
    .param int n
    .local pmc seen
    $I0 = isnull seen
    say $I0
    seen = new 'Integer'
    unless n goto done
    dec n
    .return fresh(n)
  done:
.end

.sub nest
    .param int depth
    if depth < 999 goto deeper
    say depth
  deeper:
    inc depth
    nest(depth)
.end

.namespace ['Counter']

.sub down :method
    .param int n
    unless n goto done
    dec n
    .return self.'down'(n)
  done:
    .return ("landed")
.end
