# Differentiates a formula, which is a tree of objects.
#
#     transpile run examples/derivative.pir
#
# Each kind of node is a class. Overrides of the vtable print a tree, and multiple dispatch lets
# `+` and `*` build one, simplifying as they go.

.pragma n_operators 1

.sub main :main
    .local pmc x, square, formula
    x = new 'Variable'
    square = x * x
    $P0 = constant(3)
    $P0 = $P0 * x
    formula = square + $P0

  again:
    say formula
    $I0 = isa formula, 'Constant'
    if $I0 goto done
    formula = formula.'derivative'()
    goto again
  done:
.end

.sub define_classes :init
    $P0 = newclass 'Formula'
    $P1 = subclass $P0, 'Variable'
    $P1 = subclass $P0, 'Constant'
    addattribute $P1, 'value'
    $P1 = subclass $P0, 'Operation'
    addattribute $P1, 'left'
    addattribute $P1, 'right'
    $P2 = subclass $P1, 'Sum'
    $P2 = subclass $P1, 'Product'
.end

.sub constant
    .param pmc value
    $P0 = new 'Constant'
    setattribute $P0, 'value', value
    .return ($P0)
.end

.sub operation
    .param string kind
    .param pmc left
    .param pmc right
    $P0 = new kind
    setattribute $P0, 'left', left
    setattribute $P0, 'right', right
    .return ($P0)
.end

.namespace ['Formula']

.sub __add :multi(Formula, Formula)
    .param pmc left
    .param pmc right
    $P0 = operation('Sum', left, right)
    .return ($P0)
.end

.sub __add :multi(Constant, Constant)
    .param int left
    .param int right
    $I0 = left + right
    $P0 = constant($I0)
    .return ($P0)
.end

.sub __multiply :multi(Formula, Formula)
    .param pmc left
    .param pmc right
    $P0 = operation('Product', left, right)
    .return ($P0)
.end

# A constant factor goes to the front.
.sub __multiply :multi(Formula, Constant)
    .param pmc left
    .param pmc right
    $P0 = right * left
    .return ($P0)
.end

.sub __multiply :multi(Constant, Formula)
    .param pmc factor
    .param pmc right
    $I0 = factor
    if $I0 == 0 goto zero
    if $I0 == 1 goto same
    $P0 = operation('Product', factor, right)
    .return ($P0)
  zero:
    .return (factor)
  same:
    .return (right)
.end

.sub __multiply :multi(Constant, Constant)
    .param int left
    .param int right
    $I0 = left * right
    $P0 = constant($I0)
    .return ($P0)
.end

.namespace ['Constant']

.sub get_integer :vtable :method
    $P0 = getattribute self, 'value'
    .return ($P0)
.end

.sub get_string :vtable :method
    $P0 = getattribute self, 'value'
    .return ($P0)
.end

.sub 'derivative' :method
    .return constant(0)
.end

.namespace ['Variable']

.sub get_string :vtable :method
    .return ("x")
.end

.sub 'derivative' :method
    .return constant(1)
.end

.namespace ['Operation']

.sub 'operands' :method
    $P0 = getattribute self, 'left'
    $P1 = getattribute self, 'right'
    .return ($P0, $P1)
.end

.sub 'format' :method
    .param string pattern
    ($P0 :slurpy) = self.'operands'()
    $S0 = sprintf pattern, $P0
    .return ($S0)
.end

.namespace ['Sum']

.sub get_string :vtable :method
    $S0 = self.'format'("(%s + %s)")
    .return ($S0)
.end

.sub 'derivative' :method
    .local pmc left, right
    (left, right) = self.'operands'()
    left = left.'derivative'()
    right = right.'derivative'()
    $P0 = left + right
    .return ($P0)
.end

.namespace ['Product']

.sub get_string :vtable :method
    $S0 = self.'format'("%s*%s")
    .return ($S0)
.end

.sub 'derivative' :method
    .local pmc left, right
    (left, right) = self.'operands'()
    $P0 = left.'derivative'()
    $P0 = $P0 * right
    $P1 = right.'derivative'()
    $P1 = left * $P1
    $P0 = $P0 + $P1
    .return ($P0)
.end
