# Compiled code raises the limit on recursion for the program.
.sub main :main
    $P0 = compreg 'PIR'
    $P1 = $P0(<<'CODE')
.sub raise
    $P0 = getinterp
    $P0.'recursion_limit'(50000)
.end
CODE
    $P1()
    $I0 = descend(30000)
    say $I0
.end

.sub descend
    .param int n
    if n == 0 goto done
    dec n
    n = descend(n)
    inc n
  done:
    .return (n)
.end
