.sub main :main
    .local pmc first, second
    first = make_account(10)
    second = make_account(100)
    $P0 = first(1)
    $P0()
    $P0()
    $P1 = second(5)
    $P1()
    $P0()

    .lex '__proto__', $P2
    .lex 'helper', $P3
    $P2 = new 'String'
    $P2 = "before"
    $P3 = get_global 'make_account'
    overwrite()
    say $P2
    look_up()

    push_eh missing
    $P0 = find_lex 'constructor'
  missing:
    .get_results ($P0, $S0)
    say $S0
.end

.sub overwrite :outer(main)
    $P0 = new 'String'
    $P0 = "after"
    $S0 = '__proto__'
    store_lex $S0, $P0
    $P1 = helper(0)
    $S0 = typeof $P1
    say $S0
.end

.sub look_up
    $P0 = getinterp
    $P1 = $P0['lexpad'; 1]
    $P1 = $P1['__proto__']
    say $P1
    $P1 = $P0['sub'; 1]
    say $P1
.end

.sub make_account
    .param pmc balance
    .lex 'balance', balance
    .const .Sub order = 'standing_order'
    $P0 = newclosure order
    .return ($P0)
.end

.sub standing_order :outer('make_account')
    .param pmc amount
    .lex 'amount', amount
    .const .Sub pay = 'pay'
    $P0 = newclosure pay
    .return ($P0)
.end

.sub pay :outer('standing_order')
    $P0 = find_lex 'balance'
    $P1 = find_lex 'amount'
    $P0 = n_add $P0, $P1
    store_lex 'balance', $P0
    say $P0
.end
