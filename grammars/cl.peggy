// The Compiler Language. The nodes are those of lib/languages/cl/ast.ts.

{{
  const KEYWORDS = new Set(
    `and bit bits break const continue do downto else exit false for from function global if local
     main not null of or outch outn outs return then to true while word`.split(/\s+/),
  );
}}

{
  /** Where the last block or piece of assembly ended: no semicolon is needed there. */
  let closedAt = -1;
}

Program
  = _ declarations:(";" _ { return []; } / TopDeclaration)*
    { return { kind: 'program', pos: here(), declarations: declarations.flat() }; }

// Declarations

TopDeclaration
  = ADeclaration
  / GLOBAL items:Item|1.., Comma| { return { kind: 'variables', pos: here(), items }; }
  / Constants
  / FUNCTION name:Name "(" _ parameters:NewName|.., Comma| ")" _ body:Statement
    { return definition({ kind: 'function', pos: here(), name, parameters, body }); }
  / MAIN body:Block { return { kind: 'main', pos: here(), body }; }
  / LOCAL { refuse('LOCAL is allowed only inside a function; use GLOBAL here'); }

Constants = CONST items:Constant|1.., Comma| { return { kind: 'constants', pos: here(), items }; }

Constant = name:NewName "=" _ value:Expression { return { name, value }; }

Item
  = name:NewName size:(OpenIndex @Expression "]" _)? value:(Becomes @Expression)?
    { return { name, size, value }; }

// Statements

Block
  = "{" _ first:Statement? rest:(Separator @Statement? / &{ return offset() === closedAt; } @Statement)* "}" _
    {
      closedAt = range().end;
      return { kind: 'block', pos: here(), body: [first, ...rest].filter(Boolean) };
    }

Separator = ";" _ StrayElse?

StrayElse "else" = ELSE { refuse('there must be no semicolon before ELSE'); }

Statement
  = AStatement
  / Block
  / LOCAL items:Item|1.., Comma| { return { kind: 'variables', pos: here(), items }; }
  / Constants
  / first:Branch rest:(ELSE @Branch)* otherwise:(ELSE !IF @Statement)?
    { return { kind: 'if', pos: here(), branches: [first, ...rest], otherwise }; }
  / WHILE test:Expression DO body:Statement { return { kind: 'while', pos: here(), test, body }; }
  / FOR counter:Name "=" _ start:Expression direction:(TO / DOWNTO) limit:Expression DO body:Statement
    { return { kind: 'for', pos: here(), counter, start, direction, limit, body }; }
  / kind:(BREAK / CONTINUE / EXIT) { return { kind, pos: here() }; }
  / RETURN value:Expression? { return { kind: 'return', pos: here(), value }; }
  / kind:(OUTN / OUTCH / OUTS) value:Expression { return { kind, pos: here(), value }; }
  / Assembly
  / GLOBAL { refuse('GLOBAL is allowed only at the top level; use LOCAL here'); }
  / FUNCTION { refuse('a function cannot be declared inside another; is a closing brace missing?'); }
  / target:Sum value:(Becomes @Expression)?
    { return value
        ? { kind: 'assign', pos: here(), target, value }
        : { kind: 'evaluate', pos: here(), value: target }; }

Branch
  = IF test:Expression THEN body:(NestedIf / Statement)
    { return { kind: 'branch', pos: here(), test, body }; }

NestedIf "if" = IF { refuse('an IF straight after THEN must be put inside braces'); }

Becomes "operator" = "=" !"=" _

// Expressions

Expression
  = first:Conjunction rest:(operator:Or _ right:Conjunction { return link(operator, right); })*
    { return chain(first, rest); }

Conjunction
  = first:Relation rest:(operator:And _ right:Relation { return link(operator, right); })*
    { return chain(first, rest); }

Relation
  = first:Sum rest:(operator:Comparison _ right:Sum { return link(operator, right); })*
    { return chain(first, rest); }

Sum
  = first:Term rest:(operator:Additive _ right:Term { return link(operator, right); })*
    { return chain(first, rest); }

Term
  = first:Field rest:(operator:Multiplicative _ right:Field { return link(operator, right); })*
    { return chain(first, rest); }

Field
  = selector:Postfix tail:(@Selection @Field)?
    { return tail ? { kind: tail[0], pos: here(), selector, object: tail[1], isSelectorFirst: true } : selector; }

Postfix
  = first:Atom suffixes:Suffix* { return suffixes.reduce((operand, apply) => apply(operand), first); }

Suffix
  = OpenCall args:Expression|.., Comma| ")" _
    { return (callee) => ({ kind: 'call', pos: callee.pos, callee, args }); }
  / OpenIndex index:Expression "]" _
    { return (base) => ({ kind: 'element', pos: base.pos, base, index }); }
  / kind:Member selector:Atom
    { return (object) => ({ kind, pos: object.pos, selector, object, isSelectorFirst: false }); }

// Any operand may start with a prefix operator, which takes all that binds tighter than itself.
Atom
  = AnExpression
  / name:Name { return { kind: 'name', pos: here(), name }; }
  / value:Number { return { kind: 'number', pos: here(), value, spelling: text() }; }
  / text:String { return { kind: 'string', pos: here(), text }; }
  / "(" _ @Expression ")" _
  / TRUE { return { kind: 'number', pos: here(), value: 1 }; }
  / (FALSE / NULL) { return { kind: 'number', pos: here(), value: 0 }; }
  / BITS first:Expression TO last:Postfix { return { kind: 'bits', pos: here(), first, last }; }
  / kind:(BIT / WORD) index:Postfix { return { kind, pos: here(), index }; }
  / "*" _ base:Field { return { kind: 'element', pos: here(), base, index: null }; }
  / [&@] _ operand:Field { return { kind: 'address', pos: here(), operand }; }
  / operator:[-+] _ operand:Field { return { kind: 'unary', pos: here(), operator, operand }; }
  / (NOT / "!" _) operand:Relation { return { kind: 'unary', pos: here(), operator: '!', operand }; }

Or "operator" = (OR / "||" / "|") { return '||'; }
And "operator" = (AND / "&&" / "&") { return '&&'; }
Comparison "operator" = ("==" / "=") { return '=='; } / ("!=" / "<>") { return '!='; } / $([<>] "="?)
Additive "operator" = "+" / @"-" !">"
Multiplicative "operator" = [*/%]
Selection "operator" = OF / FROM
Member "operator" = "." _ { return 'of'; } / "->" _ { return 'from'; }
OpenCall "call" = "(" _
OpenIndex "subscript" = "[" !"[" _

// Assembly

Assembly
  = "[[" Gap lines:(@Line Gap)* "]]" _
    {
      closedAt = range().end;
      return { kind: 'assembly', pos: here(), lines };
    }

Line
  = AnInstruction
  / name:Word Colon { return { kind: 'label', pos: here(), name }; }
  / mnemonic:Word operands:Operand|.., "," Blank| EndOfInstruction
    { return { kind: 'instruction', pos: here(), mnemonic, operands }; }

Colon "label" = ":"

EndOfInstruction "the end of the line" = &([\n;] / "]]")

Operand
  = AnOperand
  / "$" name:Word { return { kind: 'service', pos: here(), name }; }
  / star:(@"*" Blank)? base:Base offset:Offset?
    { return { kind: 'operand', pos: here(), hasStar: star !== null, base, offset: offset ?? 0 }; }

Base
  = "[" Blank name:Word offset:Offset? "]" Blank { return { kind: 'bracket', name, offset }; }
  / name:Word { return { kind: 'word', name }; }
  / "+"? value:BareNumber Blank { return { kind: 'number', value }; }

Offset = sign:[-+] Blank value:BareNumber Blank { return sign === '-' ? -value | 0 : value; }

Word "a name" = text:$([A-Za-z_] NameCharacter*) Blank { return { kind: 'identifier', pos: here(), text }; }

Blank "space" = [ \t\r\f]* ("//" text:$(!"]]" [^\n])* { comment(text); })?

Gap "space" = Blank ([\n;] Blank)*

// Tokens

NewName = name:Name { return declared(name); }

Name "a name"
  = text:$([A-Za-z_] NameCharacter*) !{ return KEYWORDS.has(text.toLowerCase()); } _
    { return { kind: 'identifier', pos: here(), text }; }

Number = @BareNumber _

BareNumber "a number" = sign:(@"-" _)? value:Magnitude { return signedWord(sign ? -signedWord(value) : value); }

Magnitude
  = "0" [xh]i digits:$[0-9a-f]i+ { return parseInt(digits, 16); }
  / "0b"i digits:$[01]+ { return parseInt(digits, 2); }
  / "0o"i digits:$[0-7]+ { return parseInt(digits, 8); }
  / digits:$[0-9]+ { return parseInt(digits, 10); }
  / CharacterCode

String "a string"
  = '"' characters:(CEscape / $[^"\\\n]+)* '"' _ { return characters.join(''); }
  / '"' { refuse('this string has no closing quote on its line'); }

Comma = "," _

_ "space" = ([ \t\n\r\f]+ / SlashComment)*

AND "'AND'" = "and"i !NameCharacter _ { return 'and'; }
BIT "'BIT'" = "bit"i !NameCharacter _ { return 'bit'; }
BITS "'BITS'" = "bits"i !NameCharacter _ { return 'bits'; }
BREAK "'BREAK'" = "break"i !NameCharacter _ { return 'break'; }
CONST "'CONST'" = "const"i !NameCharacter _ { return 'const'; }
CONTINUE "'CONTINUE'" = "continue"i !NameCharacter _ { return 'continue'; }
DO "'DO'" = "do"i !NameCharacter _ { return 'do'; }
DOWNTO "'DOWNTO'" = "downto"i !NameCharacter _ { return 'downto'; }
ELSE "'ELSE'" = "else"i !NameCharacter _ { return 'else'; }
EXIT "'EXIT'" = "exit"i !NameCharacter _ { return 'exit'; }
FALSE "'FALSE'" = "false"i !NameCharacter _ { return 'false'; }
FOR "'FOR'" = "for"i !NameCharacter _ { return 'for'; }
FROM "'FROM'" = "from"i !NameCharacter _ { return 'from'; }
FUNCTION "'FUNCTION'" = "function"i !NameCharacter _ { return 'function'; }
GLOBAL "'GLOBAL'" = "global"i !NameCharacter _ { return 'global'; }
IF "'IF'" = "if"i !NameCharacter _ { return 'if'; }
LOCAL "'LOCAL'" = "local"i !NameCharacter _ { return 'local'; }
MAIN "'MAIN'" = "main"i !NameCharacter _ { return 'main'; }
NOT "'NOT'" = "not"i !NameCharacter _ { return 'not'; }
NULL "'NULL'" = "null"i !NameCharacter _ { return 'null'; }
OF "'OF'" = "of"i !NameCharacter _ { return 'of'; }
OR "'OR'" = "or"i !NameCharacter _ { return 'or'; }
OUTCH "'OUTCH'" = "outch"i !NameCharacter _ { return 'outch'; }
OUTN "'OUTN'" = "outn"i !NameCharacter _ { return 'outn'; }
OUTS "'OUTS'" = "outs"i !NameCharacter _ { return 'outs'; }
RETURN "'RETURN'" = "return"i !NameCharacter _ { return 'return'; }
THEN "'THEN'" = "then"i !NameCharacter _ { return 'then'; }
TO "'TO'" = "to"i !NameCharacter _ { return 'to'; }
TRUE "'TRUE'" = "true"i !NameCharacter _ { return 'true'; }
WHILE "'WHILE'" = "while"i !NameCharacter _ { return 'while'; }
WORD "'WORD'" = "word"i !NameCharacter _ { return 'word'; }
