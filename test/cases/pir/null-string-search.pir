# A search for a class of characters tells a null string from an empty one.
.include "cclass.pasm"

.sub main :main
    null $S0
    search($S0)
    search("")
.end

.sub search
    .param string text
    $I0 = find_cclass .CCLASS_WHITESPACE, text, 0, 3
    print $I0
    print " "
    $I0 = find_not_cclass .CCLASS_WHITESPACE, text, 0, 3
    print $I0
    print "\n"
.end
