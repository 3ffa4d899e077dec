.sub main :main
    $P0 = split " ", "-3.5 +3 a -3.5 -3.5"
    $S0 = sprintf "<%07s> <%07s> <%07s> <%7s> <%-7s>", $P0
    say $S0
.end
