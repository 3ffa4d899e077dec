// Slips in the line that should end a heredoc, POD or a macro.
import t from 'tap';
import { errorsOf, inMain, run, warningsOf, warningsOfRefusal } from '../../support/programs.js';

const HEREDOC = "to end the heredoc, this line must be just 'END', with no space around it";
const POD = "to end the POD, this line must be just '=cut', with no space around it";
const NO_CUT = "this starts POD, which has no '=cut' and so hides the code after it";

t.test('a heredoc that is left open', async (t) => {
  const errorsWith = (...lines) => errorsOf('a.pir', inMain('print <<"END"', ...lines));
  for (const line of ['END ', 'END\t', 'END )', 'END;', 'END # done']) {
    t.same(errorsWith('text', line), [`4:4 ${HEREDOC}`], JSON.stringify(line));
  }
  t.same(errorsWith('text', '  END'), [`4:1 ${HEREDOC}`], 'indented');
  t.same(errorsWith('END of text', 'END ', 'END: say 1'), [`4:4 ${HEREDOC}`], 'the nearest miss');
  t.match(errorsWith('text', 'END\u00a0'), [/^4:4 .*no-break space/]);
  t.match(errorsWith('ENDING', 'the END', '     '), [/^2:7 this heredoc has no end/]);
});

t.test('a heredoc that runs on to the end of the next', async (t) => {
  const source = inMain('print <<"END"', 'a', 'END ', 'print <<"END"', 'b', 'END');
  t.equal((await run('a.pir', source)).stdout, 'a\nEND \nprint <<"END"\nb\n', 'as in Parrot');
  t.same(warningsOf('a.pir', source), [`4:4 ${HEREDOC}`]);
  t.same(warningsOf('a.pir', inMain('print <<"END"', '  END', 'END')), [], 'text may look so');
});

t.test('POD that hides code', async (t) => {
  const main = inMain('say 1');
  t.same(warningsOf('a.pir', `=pod\n=cut \n${main}`), [`2:5 ${POD}`]);
  t.same(warningsOf('a.pir', `=pod\n =cut\n${main}`), [`2:1 ${POD}`]);
  t.same(warningsOf('a.pir', `=pod\n${main}`), [`1:1 ${NO_CUT}`]);
  t.same(warningsOfRefusal('a.pir', inMain('$I0', '= 1')), [`3:1 ${NO_CUT}`]);

  const twice = inMain('say 1', '=pod', '=cut ', 'say 2', '=pod', '=cut');
  t.equal((await run('a.pir', twice)).stdout, '1\n', 'as in Parrot');
  t.same(warningsOf('a.pir', twice), [`4:5 ${POD}`]);
});

t.test('POD that is as it was meant', async (t) => {
  const main = inMain('say 1');
  for (const pod of ['=pod\ntext\n', '=pod\n=cut \n\n', '=pod\n  .sub a\n', `=pod\n${main}=cut`]) {
    t.same(warningsOf('a.pir', main + pod), [], JSON.stringify(pod));
  }
});

t.test('POD that hides the end of a macro', async (t) => {
  t.same(warningsOfRefusal('a.pir', '.macro m\n=pod\n=cut \n.endm\n'), [`3:5 ${POD}`]);
  t.same(warningsOfRefusal('a.pir', '.macro m\n=pod\n.endm\n'), [`2:1 ${NO_CUT}`]);
  t.same(warningsOf('a.pir', '.macro m\n=pod\n.endm\n=cut\n.endm\n'), [], 'it may speak of one');
});

t.test('a macro that runs on to the end of the next', async (t) => {
  const source = `${inMain('say 1')}.macro m\n${inMain('say 2')}.macro n\n.endm\n`;
  t.equal((await run('a.pir', source)).stdout, '1\n', 'as in Parrot');
  t.same(warningsOf('a.pir', source), [
    "8:1 this is still in the body of the macro 'm'; is an .endm missing above?",
  ]);
  t.same(warningsOf('a.pir', '.macro m\nsay ".macro" # .macro\n.endm\n'), [], 'not in text');
});
