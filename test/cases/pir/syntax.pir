=head1 NAME

Operators, constants, macros, heredocs and scopes.

.sub not_code

=cut

.include 'cclass.pasm'
.const int WIDTH = 0x10
.const string GREETING = "tab\there \x41\101\x{42}\n"

.macro repeat(count, body)
    .sym int round
    round = .count
.local $again:
    unless round goto .$done
    .body
    dec round
    goto .$again
.local $done:
.endm

.macro show(value)
    print .value
    print " "
.endm

.sub main :main
    .const num HALF = .5
    .local int a, b, size
    .local string text
    a = 0b1101
    b = 0o17
    neg b
    .repeat(2, {
        .show("{,)")
        .show(WIDTH)
    })
    .repeat(1, { .show(.CCLASS_WORD) })
    print GREETING

    $I0 = a + b
    .show($I0)
    $I0 = b / 4
    .show($I0)
    $I0 = b % 4
    .show($I0)
    $I0 = a << 3
    .show($I0)
    $I0 = b >>> 60
    .show($I0)
    $I0 = a ~ b
    .show($I0)
    $I0 = a && b
    .show($I0)
    $I0 = a ~~ 0
    .show($I0)
    $I0 = a >= b
    .show($I0)
    $I0 = !a
    .show($I0)
    $I0 = ~a
    .show($I0)
    $N0 = a / 2
    .show($N0)
    $N0 = $N0 // HALF
    .show($N0)
    $N0 = 2.0 ** a
    .show($N0)
    print "\n"

    text = "first" . " second"
    size = length text
    $S0 = text[2]
    text[0] = 'F'
    .show(size)
    .show($S0)
    say text

    .namespace inner
    .local int a
    a = 99
    .show(a)
    .endnamespace inner
    say a

    both(<<'RAW', "after\n") # .show(not a macro)
no \t escapes, .show(x) # and no comment
=pod
RAW
    print <<"COOKED"
a "quoted"\tword
COOKED
    if null $P0 goto empty
    say "not reached"
  empty: unless a < HALF goto end
    say "not reached"
  end:
    pasm_part()
.end

.sub 'both'
    .param string first
    .param string second
    print first
    print second
.end

.emit
.pcc_sub pasm_part:
    set I0, 7
    print I0
    print "\n"
    returncc
.eom
