# The primes below 200, by the sieve of Eratosthenes.
.constant LIMIT 200

        new P0, .FixedBooleanArray
        set P0, .LIMIT
        set I0, 2
candidate:
        set I1, P0[I0]
        if I1, next
        print I0
        print " "
        mul I2, I0, I0
strike: ge I2, .LIMIT, next
        set P0[I2], 1
        add I2, I0
        branch strike
next:   inc I0
        lt I0, .LIMIT, candidate
        print "\n"
        end
