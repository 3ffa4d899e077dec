# An Exporter's destination is the namespace of its maker, however its type is given.
.sub main :main
    $P0 = get_global ['ByName'], 'make'
    $P0()
    $P0 = get_global ['ByNumber'], 'make'
    $P0()
.end

.namespace ['ByName']
.sub make
    $S0 = 'Exporter'
    $P0 = new $S0
    $P0 = $P0.'destination'()
    say $P0
.end

.namespace ['ByNumber']
.sub make
    $I0 = find_type 'Exporter'
    $P0 = new $I0
    $P0 = $P0.'destination'()
    say $P0
.end
