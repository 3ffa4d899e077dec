# Names that mean something to JavaScript are ordinary keys, properties, classes and methods.
.include "report.inc"

.sub main :main
    .local pmc names, table, kind, item, value
    .local string name
    names = split " ", "__proto__ constructor toString hasOwnProperty length 0"
    table = new 'Hash'
    kind = newclass 'constructor'
    value = new 'Integer'
  next:
    name = shift names
    $I0 = exists table[name]
    table[name] = name
    $S0 = table[name]
    $I1 = can value, name
    $P0 = getprop name, value
    $I2 = isnull $P0
    $I3 = find_type name
    addattribute kind, name
    print $I0
    print $I1
    print $I2
    print " "
    print $I3
    print " "
    say $S0
    if names goto next

    .show($I0, {$I0 = elements table})
    item = new 'constructor'
    setattribute item, '__proto__', value
    .typed({$P99 = getattribute item, '__proto__'})
    .refused({$P0 = getattribute item, 'valueOf'})
    .refused({item.'toString'()})
    .refused({$P0 = new '__proto__'})
.end
