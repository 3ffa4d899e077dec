# An :immediate sub that gives a result is not among the subs of compiled code.
.sub main :main
    $P0 = compreg 'PIR'
    $P1 = $P0(<<'CODE')
.sub constant :immediate
    say 'immediate'
    $P0 = new 'Integer'
    .return ($P0)
.end

.sub first
    say 'called'
.end
CODE
    $P1()
    $P2 = $P1[0]
    say $P2
.end
