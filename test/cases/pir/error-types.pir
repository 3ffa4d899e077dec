# The `_type` of the machine's own errors.

.macro type_of(instruction)
    push_eh .$caught
    .instruction
.local $caught:
    .get_results ($P98, $S98)
    $I98 = $P98["_type"]
    say $I98
.endm

.sub main :main
    .type_of({restore $I0})
    .type_of({rotate_up 3})
    save 1
    .type_of({lookback $S0, 0})
    .type_of({restore $S0})

    $P0 = new .BigInt
    $P0 = "99999999999999999999999"
    .type_of({$I0 = $P0})

    $P0 = new .OrderedHash
    .type_of({$I0 = $P0[5]})
    $P0["a"] = 1
    $P0["b"] = 2
    delete $P0["a"]
    .type_of({$I0 = $P0[0]})
.end
