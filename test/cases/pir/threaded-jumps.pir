# Each step jumps straight to the next, through a register of its own.
.sub main :main
    .local int value, after_double, after_add, after_show
    set_addr after_double, add_one
    set_addr after_add, show
    set_addr after_show, double
    value = 1
    jump after_show
double:
    value *= 2
    jump after_double
add_one:
    inc value
    bsr check
    jump after_add
show:
    print value
    print "\n"
    jump after_show
check:
    if value < 50 goto checked
    set_addr after_show, finish
checked:
    ret
finish:
    print "done\n"
.end
