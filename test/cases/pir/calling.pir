# Every flag of a call, through plain calls and through Sub PMCs alike.
.sub main :main
    .local pmc list, options, sub
    list = split " ", "x y z"
    options = new 'Hash'
    options['size'] = 3

    convert(1.9, "2.5e1", 3, 4.5)
    sub = get_global 'convert'
    sub(1.9, "2.5e1", 3, 4.5)
    sub("7 dwarfs", 8, 2.5, 9)

    optional(1)
    optional(1, "two")
    sub = get_global 'optional'
    sub(1)

    gather(1, list :flat, 2.5, 'colour' => 'red', options :flat :named)
    box('size' => 2, 'label' => "named")
    box("positional", 'size' => 5)
    box('label' => "alone")

    ($I0, $S0, $N0) = three()
    report($I0, $S0, $N0)
    ($P0, $P1 :slurpy) = three()
    report($P0, $P1)
    $I1 = 42
    ($I0, $I1) = sometimes(0)
    report($I0, $I1)
    ($I0, $I1 :optional, $I2 :opt_flag) = sometimes(0)
    report($I0, $I1, $I2)
    ('b' => $I0, 'a' => $I1) = by_name()
    report($I0, $I1)
    ($S0, $S1, $S2) = spread(list)
    report($S0, $S1, $S2)
    (, $I0, $S0, $N0) = three()
    report(, "a leading comma", $I0)

    sub = get_global 'sometimes'
    .pcc_begin
    .arg 1
    .pcc_call sub
    .result $I0
    .result $N0
    .pcc_end
    report($I0, $N0)

    push_eh too_few
    convert(1)
  too_few:
    .get_results ($P0, $S0)
    say $S0
    push_eh unexpected
    box('label' => "x", 'weight' => 1)
  unexpected:
    .get_results ($P0, $S0)
    say $S0
    push_eh unknown
    no_such_sub()
  unknown:
    .get_results ($P0, $S0)
    say $S0
.end

.sub report
    .param pmc values :slurpy
    $S0 = join " ", values
    say $S0
.end

.sub convert
    .param int i
    .param num n
    .param string s
    .param pmc p
    $S0 = typeof p
    report(i, n, s, $S0)
.end

.sub optional
    .param int first
    .param string second :optional
    .param int has_second :opt_flag
    report(first, has_second)
.end

.sub gather
    .param int first
    .param pmc rest :slurpy
    .param pmc names :slurpy :named
    $S0 = names['colour']
    $I0 = names['size']
    report(first, rest :flat, $S0, $I0)
.end

.sub box
    .param string label :named('label')
    .param int size :named('size') :optional
    .param int has_size :opt_flag
    report(label, size, has_size)
.end

.sub three
    .return (1.5, 2, "3.25")
.end

.sub sometimes
    .param int both
    if both goto two
    .return (1)
  two:
    .return (2, 3.5)
.end

.sub by_name
    .return ('a' => 1, 'b' => 2)
.end

.sub spread
    .param pmc list
    .return (list :flat)
.end
