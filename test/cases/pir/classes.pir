.include "report.inc"

.sub main :main
    .local pmc animal, swimmer, duck, donald
    animal = newclass 'Animal'
    addattribute animal, 'name'
    swimmer = subclass animal, 'Swimmer'
    $P0 = subclass animal, ['Bird'; 'Flier']
    duck = subclass swimmer, 'Duck'
    addparent duck, $P0
    addattribute duck, 'name'

    donald = new 'Duck'
    donald.'move'()
    donald.'sing'()
    .show($S0, {$S0 = typeof donald})
    .show($I0, {$I0 = typeof donald})
    .show($I0, {$I0 = isa donald, 'Animal'})
    .show($I0, {$I0 = isa donald, ['Bird'; 'Flier']})
    .show($I0, {$I0 = can donald, 'fly'})
    .show($I0, {$I0 = classoffset donald, 'Duck'})

    $P0 = new 'String'
    $P0 = "the animal's"
    setattribute donald, "Animal\0name", $P0
    .typed({$P99 = getattribute donald, 0})
    $P0 = getattribute donald, 'name'
    .show($I0, {$I0 = isnull $P0})

    .refused({donald.'fly'()})
    .refused({$P0 = getattribute donald, 'age'})
    .refused({$S0 = donald})
    .refused({$P0 = newclass 'Duck'})
    .refused({$P0 = new 'Goose'})

    # A method that comes later hides the one that was found before.
    $P0 = get_global 'waddle'
    store_global 'Duck', 'move', $P0
    donald.'move'()
.end

.sub waddle :method
    say "waddles"
.end

.namespace ['Animal']

.sub init :vtable :method
    say "an animal"
.end

.sub sing :method
    say "is silent"
.end

.namespace ['Swimmer']

.sub move :method
    say "swims"
.end

.namespace ['Bird'; 'Flier']

.sub __init :method
    say "a flier"
.end

.sub sing :method
    say "quacks"
.end
