// Which appends keep their bytes. test/cases/pir/growing-strings.pir checks what they do.
import t from 'tap';
import { sideBySide } from '../../../support/programs.js';

const isBuffered = (...lines) =>
  sideBySide('prog.pir', `.sub f\n${lines.join('\n')}\n.end`).includes(' append(');

const APPEND = '$S0 .= "x"';
const READ = '$I0 = ord $S0, 0';

t.ok(isBuffered('a:', APPEND, READ, 'goto a'));
t.ok(isBuffered('a:', READ, 'b:', APPEND, 'if $I1 goto b', 'goto a'), 'in an inner loop');
t.notOk(isBuffered(APPEND, READ, APPEND), 'no loop');
t.notOk(isBuffered('a:', APPEND, '$I0 = ord $S1', 'goto a'), 'another register is read');
t.notOk(isBuffered('a:', APPEND, 'b:', READ, 'if $I1 goto b', 'goto a'), 'built, then scanned');
