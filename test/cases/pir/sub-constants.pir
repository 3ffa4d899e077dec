# A .const .Sub finds what a call by that name would find.
.sub main :main
    .const .Sub either = 'show'
    $S0 = typeof either
    say $S0
    either('text')
    either(7)

    $P0 = get_global ['Inner'], 'start'
    $P0()

    $I0 = 0
  again:
    .const .Sub hello = 'stored_later'
    $I1 = isnull hello
    say $I1
    set_global 'stored_later', either
    inc $I0
    if $I0 < 2 goto again
.end

.sub show :multi(int)
    say 'an int'
.end

.sub show :multi(string)
    say 'a string'
.end

.namespace ['Other']

.sub helper
    say 'the helper of another namespace'
.end

.namespace ['Inner']

.sub start
    .const .Sub found = 'helper'
    found()
.end

.namespace

.sub helper
    say 'the helper of the root'
.end
