// Subs that take and give only ints, nums and strings, in a program with no other exports.
import { transpile } from 'pentaglot';
import t from 'tap';
import { load } from '../../support/programs.js';

const SOURCE = `
.sub scale
    .param string text
    .param int count
    .param num factor
    $S0 = repeat text, count
    $N0 = factor * count
    .return ($S0, $N0)
.end
.sub negate
    .param int n
    n = -n
    .return (n)
.end
.sub nothing
.end
.sub replace_negate
    $P0 = get_global 'negate'
    .const .Sub other = 'make_hash'
    assign $P0, other
.end
.sub make_hash :anon
    $P0 = new 'Hash'
    .return ($P0)
.end
`;

const { scale, negate, nothing, replace_negate: replaceNegate } = await load('prog.pir', SOURCE);

t.notMatch(transpile(SOURCE, { filename: 'prog.pir' }).code, 'pmcToHost', 'PMCs never cross');

t.same(scale('é', 2, 0.25), ['éé', 0.5]);
t.equal(negate(2n ** 62n), -(2n ** 62n));
t.equal(negate('12'), -12);
t.equal(negate(true, undefined), -1);
t.equal(nothing({ an: 'event' }), undefined);

t.throws(() => negate([1]), /negate takes an int as argument 1, not an object of class Array/);
t.throws(() => negate(2n ** 64n), /negate takes an int as argument 1/);
t.throws(() => scale(null, 1, 1), /scale takes a string as argument 1, not null/);
t.throws(() => negate(), /too few arguments/);
t.throws(() => negate(1, {}), /too many arguments/);

replaceNegate();
t.equal(negate(3), -3, 'the export keeps the code, and so the types, of the source');
