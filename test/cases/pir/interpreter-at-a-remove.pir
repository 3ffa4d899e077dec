# The interpreter knows the running subs, however it was come by.
.sub main :main
    $P0 = interpreter()
    $I0 = 0
    $P1 = here($P0)
    inc $I0
    say $I0
    if $I0 == 3 goto done
    $P1($P1)
  done:
.end

.sub interpreter
    $P0 = new 'ParrotInterpreter'
    $P1 = $P0[unicode:"sub"; 1]
    say $P1
    .return ($P0)
.end

.sub here
    .param pmc interpreter
    $P0 = interpreter['continuation']
    $P0 = clone $P0
    .return ($P0)
.end
