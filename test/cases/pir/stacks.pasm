# Subroutines that share their registers, the user stack, and calls that are spelt out.
.constant START 5
        set I0, .START
        bsr factorial
        print I1
        print "\n"

        save "bottom"
        save 2.5
        save 3
        rotate_up 3
        depth I2
        entrytype I3, 0
        lookback S0, 1
        restore N0
        print I2
        print I3
        print S0
        print N0
        print "\n"

        saveall
        set I0, 0
        set S0, "changed"
        restoreall
        print S0
        print "\n"

        set_addr I4, computed
        jsr I4
        set_args "(0, 0)", 6, 7
        get_results "(0)", I5
        find_global P0, "product"
        invokecc P0
        print I5
        print "\n"
        end

computed:
        print "computed\n"
        ret

factorial:
        set I1, 1
        le I0, 1, done
        save I0
        dec I0
        bsr factorial
        restore I0
        mul I1, I0
done:   ret

.pcc_sub product:
        get_params "(0, 0)", I0, I1
        mul I0, I1
        set_returns "(0)", I0
        returncc
