# Which of two things with one name is meant.
.const int capacity = 3
.const string colour = 'capacity'
.const string edition = 2

.sub main :main
    $P0 = newclass 'Crate'
    $P1 = new 'Crate'
    $P1.capacity()
    $P1.colour()
    say edition

    $P0 = get_global ['Second'], 'enclosing'
    $P0()
    $P0 = get_global ['First'], 'enclosing'
    $P0()
.end

.namespace ['Crate']

.sub capacity :method
    say 'the method capacity'
.end

.sub colour :method
    say 'the method colour'
.end

.namespace ['First']

.sub enclosing
    .lex 'owner', $P0
    $P0 = new 'String'
    $P0 = 'the first'
    enclosed()
.end

.namespace ['Second']

.sub enclosing
    .lex 'owner', $P0
    $P0 = new 'String'
    $P0 = 'the second'
.end

.namespace ['First']

.sub enclosed :outer(enclosing)
    $P0 = find_lex 'owner'
    say $P0
.end
