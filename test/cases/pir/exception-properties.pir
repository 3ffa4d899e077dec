# A name that is none of an Exception's fields stands for a property.
.sub main :main
    .local pmc error, payload
    error = new 'Exception'
    payload = new 'String'

    payload = 'stored by key'
    error['keyed'] = payload
    $P0 = getprop 'keyed', error
    say $P0

    payload = 'stored as a property'
    setprop error, 'attached', payload
    push_eh handler
    throw error
  handler:
    .get_results ($P1, $S0)
    $P0 = $P1['attached']
    say $P0

    $P0 = prophash error
    $I0 = elements $P0
    say $I0

    delprop error, 'keyed'
    $P0 = error['keyed']
    $I0 = isnull $P0
    say $I0

    payload = 'only the first part of a key counts'
    error['new'; 'part'] = payload
    $P0 = error['new']
    say $P0
    $P0 = error['new'; 'other']
    say $P0
.end
