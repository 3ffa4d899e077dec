.include "report.inc"

.sub main :main
    $P0 = split "|", "12|  -7x|+3|1.5e2x|0x10|abc12|-0|.5|1e|9223372036854775807|9223372036854775808|-inf|-v| - 1|+|"
    $P1 = new 'Iterator', $P0
  parse:
    $S0 = shift $P1
    $I0 = $S0
    $N0 = $S0
    print $I0
    print " "
    say $N0
    if $P1 goto parse

    $P0 = split " ", "0.5 2.5 100000 1000000 1234565 0.0001 0.00001234 1e21 1e100 999999.5 0.1 -0.0"
    $P1 = new 'Iterator', $P0
  format:
    $N0 = shift $P1
    print $N0
    print " "
    say $N0
    if $P1 goto format
.end
