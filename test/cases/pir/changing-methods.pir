# A call that has found its method once must still see every later change.
.sub main :main
    .local pmc parent, heir, callable
    $P0 = newclass 'Callable'
    callable = new 'Callable'
    parent = newclass 'Parent'
    $P0 = subclass parent, 'Heir'
    heir = new 'Heir'

    greet(heir)
    set_hll_global ['Heir'], 'greet', callable
    greet(heir)
    null $P0
    set_hll_global ['Heir'], 'greet', $P0
    greet(heir)

    # The namespace of a built-in type does not exist at first.
    $P0 = new 'Integer'
    $I0 = can $P0, 'greet'
    say $I0
    $S0 = 'Integer'
    $P1 = new 'Key'
    $P1 = $S0
    set_hll_global $P1, 'greet', callable
    $I0 = can $P0, 'greet'
    say $I0

    $P0 = new 'String'
    $P0 = 'greet'
    setprop parent, 'BUILD', $P0
    say "with BUILD"
    $P0 = new 'Parent'
    delprop parent, 'BUILD'
    say "without"
    $P0 = new 'Parent'

    say "through the hash"
    $P0 = new 'String'
    $P0 = 'greet'
    $P1 = prophash parent
    $P1['BUILD'] = $P0
    $P1 = new 'Parent'
    say "emptied in place"
    $P0 = ''
    $P1 = new 'Parent'

    # Each name is made at run time, after a search has missed it.
    $I1 = 0
  next_name:
    $S0 = $I1
    $I0 = can heir, $S0
    print $I0
    set_hll_global ['Parent'], $S0, callable
    $I0 = can heir, $S0
    say $I0
    inc $I1
    if $I1 < 2 goto next_name
.end

.sub greet
    .param pmc object
    object.'greet'()
.end

.namespace ['Parent']
.sub greet :method
    say "parent"
.end

.namespace ['Callable']
.sub invoke :vtable :method
    say "callable"
.end
