# Macros that print a value, a PMC with its type, or the message of an error.

.macro show(register, instruction)
    .instruction
    print .register
    print "\n"
.endm

.macro typed(instruction)
    .instruction
    $S99 = typeof $P99
    print $S99
    print " "
    print $P99
    print "\n"
.endm

.macro refused(instruction)
    push_eh .$caught
    .instruction
    clear_eh
    print "no error\n"
    goto .$done
.local $caught:
    .get_results ($P98, $S98)
    print $S98
    print "\n"
.local $done:
.endm

.macro list(aggregate)
    $S97 = join ", ", .aggregate
    print "["
    print $S97
    print "]\n"
.endm
