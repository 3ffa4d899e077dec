.include "report.inc"

.sub main :main
    .local pmc greeter, rival, person, ada
    greeter = new 'Role'
    greeter.'name'('Greeter')
    $P0 = get_global 'greet'
    greeter.'add_method'('greet', $P0)
    rival = new 'Role'
    rival.'add_method'('greet', $P0)

    person = new 'Class'
    person.'name'('Person')
    person.'add_attribute'('name')
    person.'add_role'(greeter)
    .refused({person.'add_role'(rival)})
    .refused({person.'add_attribute'('name')})
    .show($I0, {$I0 = person.'does'('Greeter')})
    $P0 = person.'methods'()
    .show($I0, {$I0 = elements $P0})

    ada = person.'new'('name' => "Ada")
    ada.'greet'()
    .show($I0, {$I0 = isa ada, 'Person'})
    .refused({person.'add_attribute'('age')})
    .refused({$P0 = new 'Object'})

    # Each object has an Undef of its own in an attribute that was given no value.
    $P0 = person.'new'()
    $P1 = person.'new'()
    $P2 = getattribute $P0, 'name'
    $P2 = "Grace"
    .typed({$P99 = getattribute $P0, 'name'})
    .typed({$P99 = getattribute $P1, 'name'})

    $P0 = get_class 'Hash'
    .show($S0, {$S0 = $P0.'name'()})
.end

.sub greet :method
    $P0 = getattribute self, 'name'
    print "hello from "
    say $P0
.end
