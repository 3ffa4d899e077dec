// Compiled together with every grammar. lib/source/syntax-error.ts says how rule names become
// messages, and lib/source/parse.ts supplies `options`.

{
  /** Where the current rule starts. Each call counts as a construct. */
  function here() {
    return options.position(offset());
  }

  /** Counts a function, a method, a class or a sub. */
  function definition(node) {
    options.count('definitions', offset());
    return node;
  }

  /** Counts a name where it is declared. */
  function declared(name) {
    options.count('names', offset());
    return name;
  }

  /** An operator and its right operand, for `chain`. */
  function link(operator, right) {
    return { kind: 'binary', pos: here(), operator, left: null, right };
  }

  /** Groups an operand and some links to the left. */
  function chain(first, links) {
    let left = first;
    for (const next of links) {
      next.left = left;
      left = next;
    }
    return left;
  }

  /** A list that has been pushed to has room for 16 more. This copy, to be kept, has none. */
  function fitted(list) {
    return list.slice();
  }

  function comment(text) {
    options.comment(range(), text);
  }

  /** Stops with a message at the start of the current rule. `content` is a literal's, if at fault. */
  function refuse(message, content) {
    error(message, { start: { offset: offset() }, content });
  }

  /** A literal's value as a signed 32-bit word. */
  function signedWord(value) {
    if (value < -(2 ** 31) || value >= 2 ** 32) refuse('this number does not fit in 32 bits');
    return value | 0;
  }
}

// As a rule's first alternative, one of these names what the rule wants and matches nothing.
AnExpression "an expression" = []
AStatement "a statement" = []
ADeclaration "a declaration" = []
AnInstruction "an instruction" = []
AnOperand "an operand" = []

NameCharacter = [A-Za-z0-9_]

SlashComment
  = "//" text:$[^\n]* { comment(text); }
  / "/*" text:$(!"*/" .)* "*/" { comment(text); }
  / "/*" { refuse("this comment has no closing */"); }

// Before any other character, a backslash stands for itself.
CEscape
  = "\\" letter:[ntfr0] { return { n: '\n', t: '\t', f: '\f', r: '\r', 0: '\0' }[letter]; }
  / "\\" @[\\'"]
  / "\\"

CharacterCode
  = "'" character:(CEscape / [^\n]) "'" { return character.charCodeAt(0); }
  / BadCharacter

// The content reaches to where the closing quote should be, even after an escape.
BadCharacter = "'" content:$[^\n]|..3| { refuse('a character literal holds exactly one byte', content); }
