// Which updates get the short cut. test/cases/pir/element-updates.pir checks what they do.
import t from 'tap';
import { sideBySide } from '../../../support/programs.js';

const isShortened = (...lines) =>
  sideBySide('prog.pir', `.sub f\n.param pmc all\n${lines.join('\n')}\n.end`).includes('addToBare');

t.ok(isShortened('$P0 = all["a"]', 'inc $P0'));
t.ok(isShortened('$P0 = all[$I0]', '$P0 += $I1', 'all[$I0] = $P0'));
t.notOk(isShortened('$P0 = all[0]', 'inc $P0', 'say $P0'), 'the register is read again');
t.notOk(isShortened('$P0 = all[$I0]', 'inc $P0', 'all[$I1] = $P0'), 'it is stored elsewhere');
t.notOk(isShortened('.lex "x", $P0', '$P0 = all[0]', 'inc $P0'), 'it is a lexical');
t.notOk(isShortened('$P0 = all[0; 1]', 'inc $P0'), 'the key is nested');
