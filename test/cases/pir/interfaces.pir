# A built-in type does what it names itself, and not what its parent does.
.sub main :main
    .local pmc types, roles, value
    types = split " ", "Integer Boolean BigInt CodeString Exception OrderedHash NameSpace MultiSub"
  next_type:
    $S0 = shift types
    value = new $S0
    print $S0
    roles = split " ", "scalar integer boolean string array hash"
  next_role:
    $S1 = shift roles
    $I0 = does value, $S1
    unless $I0 goto skip
    print " "
    print $S1
  skip:
    if roles goto next_role
    $I0 = isa value, "scalar"
    print " "
    say $I0
    if types goto next_type
.end
