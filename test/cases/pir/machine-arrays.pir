# The arrays that the machine makes have Parrot's types.
.include 'iglobals.pasm'

.sub main :main
    .param pmc argv
    $S0 = typeof argv
    say $S0
    $P0 = argv[3]
    $S0 = typeof $P0
    say $S0

    # The interpreter has the very same array.
    argv = 0
    push argv, 'added'
    $P0 = getinterp
    $P0 = $P0[.IGLOBALS_ARGV_LIST]
    $S0 = join ',', $P0
    say $S0

    $P0 = get_namespace
    $P0 = $P0.'get_name'()
    $S0 = typeof $P0
    say $S0

    $P0 = new 'OS'
    $P0 = $P0.'readdir'('.')
    $S0 = typeof $P0
    say $S0

    $P0 = decodetime 0
    $S0 = typeof $P0
    say $S0
    $I0 = $P0[5]
    say $I0
.end
