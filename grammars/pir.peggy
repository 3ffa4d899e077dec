// start: PirFile, PasmFile
// Parrot's PIR and PASM, after lib/languages/pir/syntax has dealt with POD, macros and includes.

{{
  /** Like `flat`, which is slow. An item may be a node, a list or missing. */
  function spliced(items, nodes = []) {
    for (const item of items) {
      if (Array.isArray(item)) spliced(item, nodes);
      else if (item) nodes.push(item);
    }
    return nodes;
  }
}}

{
  function callNode({ invocant, callee, args }, results, isTail = false) {
    return { kind: "call", pos: here(), invocant, callee, args, results, isTail };
  }
}

PirFile
  = items:(_ @Item / LineBreak { return null; })* _ { return spliced(items); }

PasmFile
  = body:PasmLines _ { return [{ kind: "pasm", pos: here(), body }]; }

Item
  = ADeclaration
  / Sub
  / ".emit" LineBreak body:PasmLines _ ".eom" LineBreak { return { kind: "pasm", pos: here(), body }; }
  / @(Setting / Constant) LineBreak

Setting
  = ".namespace" _ key:Key? _ AtLineEnd { return { kind: "namespace", pos: here(), key }; }
  / ".HLL_map" _ core:Value Comma user:Value { return { kind: "typeMap", pos: here(), core, user }; }
  / ".HLL" _ name:String Comma library:String { return { kind: "language", pos: here(), name, library }; }
  / ".loadlib" _ library:String { return { kind: "loadlib", pos: here(), library }; }
  / ".pragma" _ "n_operators" _ value:Integer
    { return { kind: "pragma", pos: here(), isOn: value.value !== 0n }; }

// Subs

Sub
  = (".sub" / ".pcc_sub") !NameCharacter _ name:SubName flags:SubFlags LineBreak
    body:PirLine* _ end:SubEnd
    { return definition({ kind: "sub", pos: here(), name, flags, body: fitted(spliced(body)), end }); }

SubEnd
  = ".end" !NameCharacter { return here(); }

SubName "a name"
  = String / Name

SubFlags
  = (_ ("," _)? @SubFlag)*

SubFlag
  = ":multi" _ "(" _ types:(AType / Key / String / Name)|.., Comma| _ ")"
    { return { kind: "multi", pos: here(), types }; }
  / ":outer" _ "(" _ name:SubName _ ")" { return { kind: "outer", pos: here(), name }; }
  / ":vtable" name:(_ "(" _ @String _ ")")? { return { kind: "vtable", pos: here(), name }; }
  / ":" flag:$(AFlag / "main" / "load" / "init" / "immediate" / "postcomp" / "anon" / "method" / "lex")
    !NameCharacter { return { kind: flag, pos: here() }; }
  / "method" !NameCharacter { return { kind: "method", pos: here() }; }

// PASM

PasmLines
  = lines:(_ !".eom" @Label* @PasmStatement? LineBreak)* { return spliced(lines); }

PasmStatement
  = AStatement
  / ".pcc_sub" flags:SubFlags _ name:Name ":" { return definition({ kind: "entry", pos: here(), name, flags }); }
  / Setting
  / Constant
  / Lexical
  / Instruction

// Statements

PirLine
  = _ @Label* @Statement? LineBreak

Label
  = name:Identifier ":" !'"' _ { return { kind: "label", pos: here(), name }; }

Statement
  = AStatement
  / &"." @Directive
  / Conditional
  / "goto" __ label:Name { return { kind: "op", pos: here(), name: "branch", operands: [label] }; }
  / "global" !IdentifierPart _ name:Value _ "=" _ value:Value
    { return { kind: "op", pos: here(), name: "store_global", operands: [name, value] }; }
  / results:Targets _ "=" _ call:Call { return callNode(call, results); }
  / Assignment
  / call:Call { return callNode(call, []); }
  / Instruction

Directive
  = (".local" / ".sym") __ type:Name _ names:(@Name (_ ":unique_reg")?)|1.., Comma|
    { return { kind: "local", pos: here(), type, names }; }
  / ".param" __ type:Name _ target:Target { return { kind: "param", pos: here(), type, target }; }
  / ".param" __ target:Target { return { kind: "param", pos: here(), target }; }
  / ".return" _ values:Arguments { return { kind: "return", pos: here(), values }; }
  / ".return" _ call:Call { return callNode(call, [], true); }
  / ".yield" _ values:Arguments { return { kind: "yield", pos: here(), values }; }
  / ".get_results" _ targets:Targets { return { kind: "receive", pos: here(), targets }; }
  / ".namespace" __ name:Identifier { return { kind: "openScope", pos: here(), name }; }
  / ".namespace" _ &("[" / LineEnd) { refuse(options.messages.NAMESPACE_IN_SUB); }
  / ".endnamespace" __ name:Identifier { return { kind: "closeScope", pos: here(), name }; }
  / Lexical
  / Constant
  / LongReturn
  / LongCall

Lexical
  = ".lex" _ name:String Comma variable:Variable { return { kind: "lexical", pos: here(), name, variable }; }

Constant
  = directive:$(".const" / ".globalconst") __ type:(Name / TypeName / Integer) __ name:Variable
    _ "=" _ value:Value
    { return { kind: "constant", pos: here(), type, name, value, isGlobal: directive !== ".const" }; }

Conditional
  = keyword:$("if" / "unless") __ test:Test _ (Goto / "," _) label:Name
    {
      const { operator, operands } = test;
      return { kind: "if", pos: here(), operator, operands, isNegated: keyword === "unless", label };
    }

Goto "the word 'goto'"
  = "goto" __

Test
  = "null" __ value:Value { return { operator: "null", operands: [value] }; }
  / left:Value rest:(_ @Relation _ @Value)?
    { return rest ? { operator: rest[0], operands: [left, rest[1]] } : { operator: undefined, operands: [left] }; }

Assignment
  = target:Variable _ rest:(
      "=" _ @RightSide
      / operator:UpdateOperator "=" _ value:Value { return { kind: "update", operator, value }; }
      / key:Key _ "=" _ value:Value { return { kind: "store", key, value }; }
    )
    {
      const { kind, operator, first, operands, key, value } = rest;
      if (kind === "call") return callNode(rest.call, [{ pos: target.pos, target, flags: [] }]);
      return { kind, pos: here(), target, operator, first, operands, key, value };
    }

// Only analysis can tell `x = name` and `x = name[key]` from opcodes, for a local may have any name.
RightSide
  = AnExpression
  / call:Call { return { kind: "call", call }; }
  / first:Variable _ operands:Operands _ AtLineEnd { return { kind: "assign", first, operands }; }
  / left:Value rest:(@BinaryOperator _ @Value)?
    { return rest
        ? { kind: "operation", operator: rest[0], operands: [left, rest[1]] }
        : { kind: "assign", first: left, operands: [] }; }
  / operator:[-!~] _ value:Value { return { kind: "operation", operator, operands: [value] }; }

Instruction
  = name:Identifier _ operands:Operands { return { kind: "op", pos: here(), name, operands }; }

Relation "a comparison"
  = $("==" / "!=" / [<>] "="?)

UpdateOperator "operator"
  = $("//" / ">>>" / ">>" / "<<" / "**" / [-+*/%.&|~])

BinaryOperator "operator"
  = _ @$("&&" / "||" / "~~" / UpdateOperator / Relation)

// Calls

Call
  = first:(String / Variable) method:(_ ("." / "->") @MethodName)? _ args:Arguments
    { return method ? { invocant: first, callee: method, args } : { callee: first, args }; }

MethodName "a method's name"
  = String / Variable

Arguments
  = "(" _ values:(LeadingComma? @Argument|1.., Comma|)? _ ")" { return fitted(values ?? []); }

Argument
  = AnOperand
  / name:ArrowName? value:Value flags:PassingFlag*
    { return { pos: value.pos, value, flags: name ? [name, ...flags] : flags }; }

Targets
  = "(" _ targets:(LeadingComma? @Target|1.., Comma|)? _ ")" { return targets ?? []; }

// Parrot allows one, so code that a program puts together may have it.
LeadingComma "comma"
  = "," _

Target
  = AVariable
  / name:ArrowName? target:Variable flags:PassingFlag*
    { return { pos: target.pos, target, flags: name ? [name, ...flags] : flags }; }

ArrowName
  = name:String _ "=>" _ { return { kind: "named", pos: here(), name }; }

PassingFlag
  = _ ":named" name:(_ "(" _ @String _ ")")? { return { kind: "named", pos: here(), name }; }
  / _ ":" flag:$(AFlag / "flat" / "slurpy" / "optional" / "opt_flag" / "unique_reg")
    { return { kind: flag, pos: here() }; }

LongReturn
  = ".pcc_begin_" kind:$("return" / "yield") NextLine
    values:((".return" / ".yield") __ @Argument NextLine)*
    ".pcc_end_" ("return" / "yield")
    { return { kind, pos: here(), values }; }

LongCall
  = ".pcc_begin" NextLine
    args:(".arg" __ @Argument NextLine)*
    invocant:(".invocant" __ @Value NextLine)?
    (".pcc_call" / ".meth_call" / ".nci_call") __ callee:Value continuation:(Comma @Value)? NextLine
    label:(@Label NextLine?)?
    tail:(@(".result" __ @Target / &".local" @Directive / &".sym" @Directive) NextLine)*
    ".pcc_end"
    {
      const results = tail.filter((each) => each.kind !== "local");
      const locals = tail.filter((each) => each.kind === "local");
      return [...locals, { kind: "call", pos: here(), callee, invocant, args, continuation, label, results }];
    }

// Operands

Operands
  = operands:Operand|.., Comma| { return fitted(spliced(operands)); }

Operand
  = Key
  / value:Value key:(_ @Key)? { return key ? [value, { ...key, isIndex: true }] : value; }

Key
  = "[" _ first:KeyPart? rest:(_ @(";" / ",") _ @KeyPart)* _ "]"
    {
      const parts = [...(first ? [first] : []), ...rest.map(([, part]) => part)];
      const isSlice = rest.some(([separator]) => separator === ",") || parts.some(({ kind }) => kind === "span");
      return { kind: "key", pos: here(), parts, isSlice };
    }

KeyPart
  = ".." _ to:Value { return { kind: "span", pos: here(), to }; }
  / from:Value span:(_ ".." _ to:Value? { return { to }; })?
    { return span ? { kind: "span", pos: here(), from, to: span.to } : from; }

Value "an operand"
  = String / Variable / Number / TypeName

Variable "a register or a name"
  = name:$("$" [INSP] [0-9]+ / [INSP] [0-9] [0-9]?) !IdentifierPart
    { return { kind: "register", pos: here(), name }; }
  / Name
  / name:$("$" [A-Za-z0-9]+) { refuse(options.messages.badRegister(name)); }

Name "a name"
  = name:Identifier { return { kind: "name", pos: here(), name }; }

Identifier "name"
  = $([A-Za-z_@] IdentifierPart*)

IdentifierPart
  = [A-Za-z0-9_@] / "::"

TypeName
  = "." name:Identifier { return { kind: "type", pos: here(), name }; }

Number
  = digits:$([-+]? [0-9]+) "L" { return { kind: "string", pos: here(), quote: "'", text: digits }; }
  / text:$([-+]? ([0-9]+ "." !"." [0-9]* / "." [0-9]+) Exponent? / [-+]? [0-9]+ Exponent)
    { return { kind: "num", pos: here(), value: Number(text) }; }
  / Integer

Exponent
  = [eE] [-+]? [0-9]+

Integer "an integer"
  = sign:[-+]? digits:$("0" ([xX] [0-9A-Fa-f]+ / [oO] [0-7]+ / [bB] [01]+) / [0-9]+)
    {
      // Reading millions of digits would take seconds, only to find them too many.
      const size = Number(digits) === Infinity ? 1n << 64n : BigInt(digits);
      const value = sign === "-" ? -size : size;
      return { kind: "int", pos: here(), value, isDecimal: /^\d+$/.test(digits) };
    }

// The preprocessor has put the body of a heredoc in its place, with a zero byte after it.
String "a string"
  = text:DoubleQuoted { return { kind: "string", pos: here(), quote: '"', text }; }
  / "'" text:$[^'\n]* "'" { return { kind: "string", pos: here(), quote: "'", text }; }
  / "<<" quote:["'] text:$[^\0]* "\0" { return { kind: "string", pos: here(), quote, text }; }
  / &Prefix prefixes:Prefix|1..2| text:DoubleQuoted
    {
      const [charset, encoding] = prefixes.toReversed();
      return { kind: "string", pos: here(), quote: '"', text, charset, encoding };
    }
  / ["'] { refuse(options.messages.UNCLOSED_STRING); }

Prefix
  = @$([A-Za-z] [-A-Za-z0-9]*) ":"

DoubleQuoted
  = '"' @$([^"\\\n]+ / "\\" [^\n])* '"'

// What is wanted, for messages; like `AStatement`

AFlag "a flag" = []
AType "a type" = []
AVariable "a variable" = []

// Space

Comma
  = _ "," _

NextLine
  = LineBreak+ _

// The preprocessor ends every text with a line break.
LineBreak
  = _ LineEnd

LineEnd "the end of the line"
  = Comment? "\n"+

AtLineEnd "the end of the line"
  = &LineEnd

Comment
  = "#"+ text:$[^\n]* { comment(text); }

_ "space"
  = [ \t\f\r\x1a]*

__ "space"
  = [ \t\f\r\x1a]+
