.include "report.inc"

.sub main :main
    .local pmc outer, row, spy
    outer = new 'Hash'
    row = new 'ResizablePMCArray'
    $P0 = new 'ResizablePMCArray'
    row[1] = $P0
    outer["row"] = row
    outer["row"; 1; 0] = 7
    .show($I0, {$I0 = outer["row"; 1; 0]})
    .show($I0, {$I0 = outer["none"; 1; 0]})

    # An object gets all that is left of the key.
    $P0 = newclass 'Spy'
    spy = new 'Spy'
    outer["spy"] = spy
    .show($S0, {$S0 = spy["a"; "b"]})
    .show($S0, {$S0 = outer["spy"; "c"; "d"]})
.end

.namespace ['Spy']

.sub get_string_keyed :vtable :method
    .param pmc key
    $S0 = key
    $P0 = shift key
    $S1 = $P0
    $S0 .= $S1
    .return ($S0)
.end
