# `get_params` takes the arguments where it stands.
.include "interpinfo.pasm"

.pcc_sub main:
        find_name P0, "late"
        set_args "(0, 0, 0x200, 0)", 7, 2.5, "word", "named"
        invokecc P0

        find_name P0, "guarded"
        invokecc P0

        find_name P0, "by_continuation"
        invokecc P0

        find_name P0, "summing"
        set_args "(0)", 1
        invokecc P0
        set_args "(0)", 20
        invokecc P0
        set_args "(0)", 300
        invokecc P0

        newclass P1, "Thing"
        find_type I0, "Thing"
        new P2, I0
        set_args "(0, 0)", P2, 4
        callmethodcc P2, "describe"
        end

# What earlier code leaves in a register does not last.
.pcc_sub late:
        set I0, 3
        set S1, "stale"
        get_params "(0, 0, 0x200, 0)", I0, S0, "word", S1
        print I0
        print "\n"
        print S0
        print "\n"
        print S1
        print "\n"
        returncc

# The sub's own handler catches a wrong count.
.pcc_sub guarded:
        push_eh wrong_count
        get_params "(0)", I0
        print "not reached"
        print "\n"
        returncc
wrong_count:
        get_results "(0, 0)", P0, S0
        print S0
        print "\n"
        returncc

# Nothing shows that it ends here, but the parameters of the next sub are not its own.
.pcc_sub by_continuation:
        print "no parameters"
        print "\n"
        interpinfo P1, .INTERPINFO_CURRENT_CONT
        invokecc P1

.pcc_sub unused:
        get_params "(0, 0)", I0, I1
        returncc

# A coroutine gets the arguments of each call that resumes it.
.pcc_sub summing:
        set I1, 0
again:
        get_params "(0)", I0
        add I1, I0
        print I1
        print "\n"
        yield
        branch again

.namespace ["Thing"]
.pcc_sub describe:
        interpinfo P0, .INTERPINFO_CURRENT_OBJECT
        get_params "(0, 0)", P1, I0
        typeof S0, P0
        print S0
        print I0
        print "\n"
        returncc
