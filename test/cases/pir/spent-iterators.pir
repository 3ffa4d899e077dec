# Past the last key, a string is null and a PMC is an error.
.include "report.inc"

.sub main :main
    $P0 = new 'Hash'
    $P0['a'] = 1
    $P0['b'] = 2
    drain($P0)
    $P0 = new 'OrderedHash'
    $P0['c'] = 3
    drain($P0)
.end

.sub drain
    .param pmc table
    .local pmc keys
    keys = iter table
  again:
    $S0 = shift keys
    if null $S0 goto done
    say $S0
    goto again
  done:
    .refused({$P0 = shift keys})
.end
