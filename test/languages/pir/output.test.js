import t from 'tap';
import { sideBySide } from '../../support/programs.js';

const PROGRAMS = {
  'a loop over typed locals, and a plain call': `
.sub main :main
    .local int i
    .local num total
    i = 1
  next:
    # Sums the halves of the odd numbers.
    $I0 = i % 2
    unless $I0 goto even
    $N0 = half(i)
    total += $N0
  even:
    inc i
    if i <= 100 goto next
    say total
.end

.sub half
    .param num x
    x /= 2
    .return (x)
.end`,

  'recursion, and a tail call as a loop': `
.sub ackermann
    .param int m
    .param int n
    if m goto deeper
    inc n
    .return (n)
  deeper:
    $I0 = m - 1
    if n goto both
    .return ackermann($I0, 1)
  both:
    dec n
    n = ackermann(m, n)
    .return ackermann($I0, n)
.end`,

  'a handler': `
.sub careful
    .param pmc work
    push_eh failed
    work()
    clear_eh
    .return ("done")
  failed:
    .get_results ($P0, $S0)
    .return ($S0)
.end`,

  'a closure, a method call and a coroutine': `
.sub make
    .param pmc shape
    .lex 'shape', shape
    .const .Sub area = 'area'
    $P0 = newclosure area
    .return ($P0)
.end

.sub area :outer(make)
    $P0 = find_lex 'shape'
    $N0 = $P0.'area'()
    .return ($N0)
.end

.sub naturals
  next:
    inc $I0
    .yield ($I0)
    goto next
.end`,

  'a continuation': `
.sub search
    .param pmc visit
    $P0 = new 'Continuation'
    set_addr $P0, found
    visit($P0)
    .return (0)
  found:
    .return (1)
.end

.sub untouched
    .return (2)
.end`,
};

for (const [name, source] of Object.entries(PROGRAMS)) {
  t.matchSnapshot(sideBySide('prog.pir', source), name);
}

const [first] = Object.values(PROGRAMS);
t.matchSnapshot(sideBySide('prog.pir', first, { target: 'ts' }), 'the loop as TypeScript');
