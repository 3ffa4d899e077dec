// start: Program, ModuleFile
// T3X. `options.dialect` is "9", "9r4" or "0". The nodes are those of lib/languages/t3x/ast.ts.

{{
  const ESCAPES = { a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', q: '"', r: '\r', s: ' ', t: '\t', v: '\v' };
  const KEYWORDS = 'const decl do else end for halt ie if leave loop mod return struct var while';
  const MORE_KEYWORDS = { 9: '', '9r4': ' module object packed', 0: ' call extern inline module packed public use' };

  function wordOf(digits) {
    if (digits.length < 10) return Number(digits) | 0;
    // In either base, only the last 32 digits reach the low 32 bits.
    const base = /^0x/i.test(digits) ? '0x' : '';
    const low = digits.slice(base.length).slice(-32);
    return Number(BigInt.asIntN(32, BigInt(base + low)));
  }
}}

{
  const { dialect } = options;
  const keywords = new Set((KEYWORDS + MORE_KEYWORDS[dialect]).split(' '));
}

Program
  = _ Header? declarations:TopDeclaration* main:(Block / NoMain) EndOfSource { return { declarations, main }; }

NoMain "end" = !. { refuse('the program has no main block, DO ... END; a module is compiled by a USE in a program'); }

ModuleFile = _ @Module EndOfSource

Header
  = &{ return dialect === '9r4'; }
    (MODULE Name "(" _ Name ")" _ ";" _)? (OBJECT Name "[" _ Name "]" _ ";" _)?

EndOfSource "the end of the text" = !. / Zero "\x1a" .*

Zero = &{ return dialect === '0'; }
Later = &{ return dialect !== '9'; }

// Declarations

TopDeclaration = ADeclaration / Zero @(Module / Use) / ModuleMember

Module
  = MODULE name:Name ";" _ declarations:(ADeclaration / ModuleMember)* initializer:Block? END
    { return { kind: 'module', pos: here(), name, declarations, initializer }; }

Use = USE name:Name alias:(":" _ @Name)? ";" _ { return { kind: 'use', pos: here(), name, alias }; }

ModuleMember
  = DataDeclaration
  / DECL items:Signature|1.., Comma| ";" _ { return { kind: 'decl', pos: here(), items }; }
  / Zero PUBLIC member:(Const / Struct / Function) { return { ...member, isPublic: true }; }
  / Zero PUBLIC? EXTERN { refuse('EXTERN declares C functions, which JavaScript cannot call'); }
  / Zero PUBLIC? INLINE { refuse('INLINE gives machine code, which JavaScript cannot run'); }
  / Function

Signature = name:NewName "(" _ arity:CValue ")" _ { return { name, arity }; }

Function
  = name:NewName "(" _ parameters:Parameters ")" _ body:Statement
    { return definition({ kind: 'function', pos: here(), name, parameters, body }); }

// The original compilers allow a comma after the last.
Parameters = names:(@NewName|1.., Comma| Comma?)? { return names ?? []; }

DataDeclaration = Var / Const / Struct
DataKeyword = VAR / CONST / STRUCT

Var = VAR items:VarItem|1.., Comma| ";" _ { return { kind: 'var', pos: here(), items }; }

VarItem
  = name:NewName size:(
      "[" _ length:CValue "]" _ { return { length, unit: 'word' }; }
    / "::" _ length:CValue { return { length, unit: 'byte' }; }
  )? { return { name, size }; }

Const = CONST items:ConstItem|1.., Comma| ";" _ { return { kind: 'const', pos: here(), items }; }

ConstItem = name:NewName "=" _ value:CValue { return { name, value }; }

Struct
  = STRUCT name:NewName "=" _ members:NewName|1.., Comma| ";" _
    { return { kind: 'struct', pos: here(), name, members }; }

// Statements

Statement
  = AStatement
  / Block
  / IF test:Condition body:Statement
    {
      const branch = { kind: 'branch', pos: here(), test, body };
      return { kind: 'if', pos: here(), branches: [branch], otherwise: null };
    }
  / branches:IeBranch+ !IE otherwise:Statement { return { kind: 'if', pos: here(), branches, otherwise }; }
  / WHILE test:Condition body:Statement { return { kind: 'while', pos: here(), test, body }; }
  / FOR "(" _ counter:Reference "=" _ start:Expression Comma limit:Expression step:(Comma @CValue)? ")" _
    body:Statement { return { kind: 'for', pos: here(), counter, start, limit, step, body }; }
  / LEAVE ";" _ { return { kind: 'leave', pos: here() }; }
  / LOOP ";" _ { return { kind: 'loop', pos: here() }; }
  / RETURN value:Expression? ";" _ { return { kind: 'return', pos: here(), value }; }
  / HALT status:CValue? ";" _ { return { kind: 'halt', pos: here(), status }; }
  / call:IndirectCall (";" _)? { return { kind: 'evaluate', pos: here(), call }; }
  / EmptyStatement
  / ELSE { refuse('ELSE belongs to IE; an IF has no ELSE'); }
  / DataKeyword { refuse('declarations must come before the statements of a block'); }
  / CallOrAssignment

CallOrAssignment
  = target:Operand value:(&{ return target.kind === 'call'; } / ":=" _ @Expression) ";" _
    { return value
        ? { kind: 'assign', pos: here(), target, value }
        : { kind: 'evaluate', pos: here(), call: target }; }

// A faulty declaration must fail as one, and not be taken for a late one.
Block
  = DO declarations:DataDeclaration* !DataKeyword body:Statement* END
    { return { kind: 'block', pos: here(), declarations, body }; }

EmptyStatement "empty statement" = ";" _ { return { kind: 'block', pos: here(), declarations: [], body: [] }; }

IeBranch = IE test:Condition body:Statement ELSE { return { kind: 'branch', pos: here(), test, body }; }

Condition = "(" _ @Expression ")" _

// Expressions

Expression
  = test:Disjunction arms:(Arrow @Expression ":" _ @Expression)?
    { return arms ? { kind: 'conditional', pos: here(), test, then: arms[0], otherwise: arms[1] } : test; }

Disjunction
  = first:Conjunction rest:(operator:Or _ right:Conjunction { return link(operator, right); })*
    { return chain(first, rest); }

Conjunction
  = first:Equation rest:(operator:And _ right:Equation { return link(operator, right); })*
    { return chain(first, rest); }

Equation
  = first:Relation rest:(operator:Equality _ right:Relation { return link(operator, right); })*
    { return chain(first, rest); }

Relation
  = first:Bits rest:(operator:Order _ right:Bits { return link(operator, right); })*
    { return chain(first, rest); }

Bits
  = first:Sum rest:(operator:Bitwise _ right:Sum { return link(operator, right); })*
    { return chain(first, rest); }

Sum
  = first:Term rest:(operator:Additive _ right:Term { return link(operator, right); })*
    { return chain(first, rest); }

Term
  = first:Factor rest:(operator:Multiplicative _ right:Factor { return link(operator, right); })*
    { return chain(first, rest); }

Arrow "operator" = "->" _
Or "operator" = "\\/"
And "operator" = "/\\"
Equality "operator" = "=" / "\\="
Order "operator" = $((Zero ".")? [<>] "="?)
Bitwise "operator" = [&|^] / "<<" / ">>"
Additive "operator" = "+" / @"-" !">"
Multiplicative "operator" = "*" / @"/" !"\\" / "mod"i !NamePart { return 'mod'; } / Zero @(".*" / "./")

Factor
  = AnExpression
  / Operand
  / Number
  / Literal
  / "(" _ @Expression ")" _
  / operator:[-~\\] _ operand:Factor { return { kind: 'unary', pos: here(), operator, operand }; }
  / "@" _ operand:Operand { return { kind: 'address', pos: here(), operand }; }
  / IndirectCall

Operand
  = name:Reference rest:(
      args:Arguments { return { kind: 'call', pos: name.pos, callee: name, args, isIndirect: false }; }
    / indexes:(OpenBracket @Expression "]" _)* byte:(ByteOperator @Factor)?
      { return indexes.length > 0 || byte ? { kind: 'subscript', pos: name.pos, name, indexes, byte } : name; }
  ) { return rest; }

OpenBracket "subscript" = "[" _
ByteOperator "subscript" = "::" _
OpenCall "call" = "(" _

IndirectCall
  = Zero CALL callee:Reference args:Arguments
    { return { kind: 'call', pos: here(), callee, args, isIndirect: true }; }

Arguments = OpenCall @(Expression|.., Comma|) ")" _

Literal
  = text:String { return { kind: 'string', pos: here(), text }; }
  / "[" _ members:TableMember|1.., Comma| "]" _
    { return { kind: 'table', pos: here(), members: members.flat() }; }
  / Later PACKED "[" _ members:(AConstant / Zero @Literal / CValue)|1.., Comma| "]" _
    { return { kind: 'packed', pos: here(), members }; }

TableMember
  = AMember
  / Literal
  / "(" _ values:Expression|1.., Comma| ")" _
    { return values.map((value) => ({ kind: 'dynamic', pos: here(), value })); }
  / Zero "@" _ operand:Reference { return { kind: 'address', pos: here(), operand }; }
  / !"-" @CValue

CValue
  = AConstant
  / Zero "-" _ operand:CFactor { return { kind: 'unary', pos: here(), operator: '-', operand }; }
  / first:CFactor rest:(operator:COperator _ right:CFactor { return link(operator, right); })|..1|
    { return chain(first, rest); }

AMember "a member of the table" = []
AConstant "a constant" = []
COperator "operator" = [+*] / Zero @"|"
CFactor = AConstant / Number / Reference

// Tokens

Reference
  = first:Name member:(Zero Dot @Name)?
    { return { kind: 'name', pos: here(), module: member && first, name: member ?? first }; }

Dot "member" = "." _ &[A-Za-z_]

NewName = name:Name { options.declare?.(name.text); return declared(name); }

Name "a name"
  = text:$(![0-9] NamePart+) !{ return keywords.has(text.toLowerCase()); } _
    { return { kind: 'identifier', pos: here(), text }; }

NamePart = NameCharacter / !Zero "."

Number "a number"
  = sign:"%"? value:(Later digits:$("0x"i [0-9a-f]i+) { return wordOf(digits); } / digits:$[0-9]+ { return wordOf(digits); }) _
    { return { kind: 'number', pos: here(), value: sign ? -value | 0 : value, spelling: text() }; }
  / "'" character:(Escape / .) "'" _
    { return { kind: 'number', pos: here(), value: character.charCodeAt(0), spelling: text() }; }
  / BadCharacter

String "a string"
  = '"' characters:(Escape / $[^"\\]+)* '"' _ { return characters.join(''); }
  / '"' { refuse('this string has no closing quote'); }

Escape = "\\" character:. { return Object.hasOwn(ESCAPES, character) ? ESCAPES[character] : character; }

Comma = "," _

_ "space" = ([ \t\n\r\f]+ / "!" text:$[^\n]* { comment(text); })*

CALL "'CALL'" = "call"i !NamePart _
CONST "'CONST'" = "const"i !NamePart _
DECL "'DECL'" = "decl"i !NamePart _
DO "'DO'" = "do"i !NamePart _
ELSE "'ELSE'" = "else"i !NamePart _
END "'END'" = "end"i !NamePart _
EXTERN "'EXTERN'" = "extern"i !NamePart _
FOR "'FOR'" = "for"i !NamePart _
HALT "'HALT'" = "halt"i !NamePart _
IE "'IE'" = "ie"i !NamePart _
IF "'IF'" = "if"i !NamePart _
INLINE "'INLINE'" = "inline"i !NamePart _
LEAVE "'LEAVE'" = "leave"i !NamePart _
LOOP "'LOOP'" = "loop"i !NamePart _
MODULE "'MODULE'" = "module"i !NamePart _
OBJECT "'OBJECT'" = "object"i !NamePart _
PACKED "'PACKED'" = "packed"i !NamePart _
PUBLIC "'PUBLIC'" = "public"i !NamePart _
RETURN "'RETURN'" = "return"i !NamePart _
STRUCT "'STRUCT'" = "struct"i !NamePart _
USE "'USE'" = "use"i !NamePart _
VAR "'VAR'" = "var"i !NamePart _
WHILE "'WHILE'" = "while"i !NamePart _
