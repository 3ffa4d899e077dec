.sub prepare :init
    say "init"
.end

.sub main :main
    $P0 = new 'Integer'
    $P0 = 1
    set_hll_global ['A'; 'B'], 'value', $P0
    $P1 = get_root_global ['parrot'; 'A'; 'B'], 'value'
    say $P1
    $P1 = get_global 'constructor'
    $I0 = isnull $P1
    say $I0

    $P2 = get_namespace ['A']
    $P3 = get_namespace
    $P4 = split " ", "greet"
    $P2.'export_to'($P3, $P4)
    greet()
    $P4 = get_global ['A'], 'other'
    set_global 'greet', $P4
    greet()

    $P2 = $P2['B']
    $P4 = $P2.'get_name'()
    $S0 = join "::", $P4
    say $S0
    $P0 = get_root_global ['lisp'], 'where'
    $P0()

    describe(1)
    describe("one")
    describe($P2, 2)

    load_bytecode 'greeter.pbc'
    load_bytecode 'greeter.pir'
    $P0 = find_global 'Greeter', 'hello'
    $P0("library")

    $P0 = compreg 'PIR'
    $P1 = $P0(<<'CODE')
.sub made :anon
    .param int n
    n *= 2
    describe(n)
    .return (n)
.end
.sub installed
    say "installed"
.end
CODE
    $I0 = $P1(21)
    say $I0
    installed()
    push_eh refused
    $P0(".sub broken\n nonsense here\n.end\n")
  refused:
    say "refused"
.end

.sub describe :multi(int)
    say "an int"
.end

.sub describe :multi(string)
    say "a string"
.end

.sub describe :multi(NameSpace, _)
    say "a namespace and something"
.end

.sub shared
    say "from the root"
.end

.namespace ['A']

.sub greet
    print "greetings "
    shared()
.end

.sub other
    say "replaced"
.end

.HLL 'Lisp', ''

.sub where
    $P0 = get_hll_namespace
    say $P0
.end
