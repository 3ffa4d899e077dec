# A class of the new system that a string names is in the current namespace. A key starts from the
# root of the language.
.HLL 'Lisp', ''
.namespace ['Outer']

.sub main :main
    $P0 = newpdd15class 'Near'
    where($P0)
    $P1 = new 'Near'
    $P1.'greet'()
    $P2 = newpdd15class ['Far']
    where($P2)
    $P1 = $P2.'new'()
    $P1.'greet'()
    $P2 = get_class ['Far']
    where($P2)
    $P2 = subclass $P0, 'NearChild'
    where($P2)
    $P2 = subclass $P0, ['FarChild']
    where($P2)
    from_settings()
.end

.sub from_settings
    $P0 = new 'Hash'
    $P0['name'] = 'Made'
    $P1 = new 'Class', $P0
    where($P1)
    $P0['name'] = 'Played'
    $P1 = new 'Role', $P0
    where($P1)
    $P1 = new 'Class'
    $P1.'name'('Named')
    where($P1)
.end

.sub where
    .param pmc owner
    $P0 = owner.'pmc_namespace'()
    $P0 = $P0.'get_name'()
    $S0 = join ';', $P0
    say $S0
.end

.namespace ['Outer'; 'Near']
.sub greet :method
    say 'near'
.end

.namespace ['Far']
.sub greet :method
    say 'far'
.end
