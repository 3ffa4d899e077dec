# `set_args` and its kin go to the call or return that control reaches, not to the next in the text.
.pcc_sub main:
        find_name P0, "jumps_over"
        get_results "(0)", I0
        set_args "(0)", 0
        branch call
skipped:
        invokecc P0
        end
call:
        bsr helper
        invokecc P0
        print I0
        print "\n"

        find_name P0, "gives_nothing"
        set I0, 1
        get_results "(0)", I0
        invokecc P0
        print I0
        print "\n"

        push_eh handler
        new P5, .Exception
        set P5["_message"], "thrown\n"
        throw P5
helper:
        print "helper\n"
        ret

# What a handler receives is not replaced by the results of the next call.
handler:
        get_results "(0, 0)", P5, S5
        find_name P0, "gives_two"
        invokecc P0
        print S5
        end

.pcc_sub jumps_over:
        get_params "(0)", I5
        if I5, other
        set_returns "(0)", 9
        branch done
other:
        returncc
done:
        returncc

.pcc_sub never_returns:
        set_returns "(0)", 8
        end

.pcc_sub gives_nothing:
        returncc

.pcc_sub gives_two:
        set_returns "(0, 0)", 1, "result\n"
        returncc
