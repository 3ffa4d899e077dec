// start: PirFile, PasmFile
// Parrot's PIR and PASM, after lib/languages/pir/syntax has dealt with POD, macros and includes.

PirFile
  = items:(_ @Item / LineBreak { return []; })* _ { return items.flat(); }

PasmFile
  = body:PasmLines _ { return [node("pasm", { body })]; }

Item
  = ADeclaration
  / Sub
  / ".emit" LineBreak body:PasmLines _ ".eom" LineBreak { return node("pasm", { body }); }
  / @(Setting / Constant) LineBreak

Setting
  = ".namespace" _ key:Key? &LineBreak { return node("namespace", { key }); }
  / ".HLL_map" _ core:Value Comma user:Value { return node("typeMap", { core, user }); }
  / ".HLL" _ name:String Comma library:String { return node("language", { name, library }); }
  / ".loadlib" _ library:String { return node("loadlib", { library }); }
  / ".pragma" _ "n_operators" _ value:Integer { return node("pragma", { isOn: value.value !== 0n }); }

// Subs

Sub
  = (".sub" / ".pcc_sub") !NameCharacter _ name:SubName flags:SubFlags LineBreak
    body:PirLine* _ end:SubEnd
    { return node("sub", { name, flags, body: body.flat(2), end }); }

SubEnd
  = ".end" !NameCharacter { return options.position(offset()); }

SubName "a name"
  = String / Name

SubFlags
  = (_ ("," _)? @SubFlag)*

SubFlag
  = ":multi" _ "(" _ types:(Key / String / Name)|.., Comma| _ ")" { return node("multi", { types }); }
  / ":outer" _ "(" _ name:SubName _ ")" { return node("outer", { name }); }
  / ":vtable" name:(_ "(" _ @String _ ")")? { return node("vtable", { name }); }
  / ":" flag:$("main" / "load" / "init" / "immediate" / "postcomp" / "anon" / "method" / "lex")
    !NameCharacter { return node(flag); }
  / "method" !NameCharacter { return node("method"); }

// PASM

PasmLines
  = lines:(_ !".eom" labels:Label* statement:PasmStatement? LineBreak { return [labels, statement ?? []]; })*
    { return lines.flat(2); }

PasmStatement
  = AStatement
  / ".pcc_sub" flags:SubFlags _ name:Name ":" { return node("entry", { name, flags }); }
  / Setting
  / Constant
  / Lexical
  / Instruction

// Statements

PirLine
  = _ labels:Label* statement:Statement? LineBreak { return [labels, statement ?? []]; }

Label
  = name:Identifier ":" !'"' _ { return node("label", { name }); }

Statement
  = AStatement
  / &"." @Directive
  / Conditional
  / "goto" __ label:Name { return node("op", { name: "branch", operands: [label] }); }
  / "global" !IdentifierPart _ name:Value _ "=" _ value:Value
    { return node("op", { name: "store_global", operands: [name, value] }); }
  / results:Targets _ "=" _ call:Call { return node("call", { ...call, results }); }
  / Assignment
  / call:Call { return node("call", { ...call, results: [] }); }
  / Instruction

Directive
  = (".local" / ".sym") __ type:Name __ names:(@Name (_ ":unique_reg")?)|1.., Comma|
    { return node("local", { type, names }); }
  / ".param" __ type:Name _ target:Target { return node("param", { type, target }); }
  / ".param" __ target:Target { return node("param", { target }); }
  / ".return" _ values:Arguments { return node("return", { values }); }
  / ".return" _ call:Call { return node("call", { ...call, results: [], isTail: true }); }
  / ".yield" _ values:Arguments { return node("yield", { values }); }
  / ".get_results" _ targets:Targets { return node("receive", { targets }); }
  / ".namespace" __ name:Identifier { return node("openScope", { name }); }
  / ".endnamespace" __ name:Identifier { return node("closeScope", { name }); }
  / Lexical
  / Constant
  / LongReturn
  / LongCall

Lexical
  = ".lex" _ name:String Comma variable:Variable { return node("lexical", { name, variable }); }

Constant
  = directive:$(".const" / ".globalconst") __ type:(Name / TypeName / Integer) __ name:Variable
    _ "=" _ value:Value
    { return node("constant", { type, name, value, isGlobal: directive !== ".const" }); }

Conditional
  = keyword:$("if" / "unless") __ test:Test _ ("goto" __ / "," _) label:Name
    { return node("if", { ...test, isNegated: keyword === "unless", label }); }

Test
  = "null" __ value:Value { return { operator: "null", operands: [value] }; }
  / left:Value rest:(_ @Relation _ @Value)?
    { return rest ? { operator: rest[0], operands: [left, rest[1]] } : { operands: [left] }; }

Assignment
  = target:Variable _ rest:(
      "=" _ @RightSide
      / operator:UpdateOperator "=" _ value:Value { return { kind: "update", operator, value }; }
      / key:Key _ "=" _ value:Value { return { kind: "store", key, value }; }
    )
    { return rest.kind === "call"
        ? node("call", { ...rest, results: [{ pos: target.pos, target, flags: [] }] })
        : node(rest.kind, { ...rest, target }); }

// Only analysis can tell `x = name` and `x = name[key]` from opcodes, for a local may have any name.
RightSide
  = AnExpression
  / call:Call { return { kind: "call", ...call }; }
  / first:Variable _ operands:Operands &LineBreak { return { kind: "assign", first, operands }; }
  / left:Value rest:(@BinaryOperator _ @Value)?
    { return rest
        ? { kind: "operation", operator: rest[0], operands: [left, rest[1]] }
        : { kind: "assign", first: left, operands: [] }; }
  / operator:[-!~] _ value:Value { return { kind: "operation", operator, operands: [value] }; }

Instruction
  = name:Identifier _ operands:Operands { return node("op", { name, operands }); }

Relation "a comparison"
  = $("==" / "!=" / [<>] "="?)

UpdateOperator "operator"
  = $("//" / ">>>" / ">>" / "<<" / "**" / [-+*/%.&|~])

BinaryOperator "operator"
  = _ @$("&&" / "||" / "~~" / UpdateOperator / Relation)

// Calls

Call
  = first:(String / Variable) method:(_ ("." / "->") @(String / Variable))? _ args:Arguments
    { return method ? { invocant: first, callee: method, args } : { callee: first, args }; }

Arguments
  = "(" _ @Argument|.., Comma| _ ")"

Argument
  = name:ArrowName? value:Value flags:PassingFlag*
    { return { pos: value.pos, value, flags: name ? [name, ...flags] : flags }; }

Targets
  = "(" _ @Target|.., Comma| _ ")"

Target
  = name:ArrowName? target:Variable flags:PassingFlag*
    { return { pos: target.pos, target, flags: name ? [name, ...flags] : flags }; }

ArrowName
  = name:String _ "=>" _ { return node("named", { name }); }

PassingFlag
  = _ ":named" name:(_ "(" _ @String _ ")")? { return node("named", { name }); }
  / _ ":" flag:$("flat" / "slurpy" / "optional" / "opt_flag" / "unique_reg") { return node(flag); }

LongReturn
  = ".pcc_begin_" kind:$("return" / "yield") NextLine
    values:((".return" / ".yield") __ @Argument NextLine)*
    ".pcc_end_" ("return" / "yield")
    { return node(kind, { values }); }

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
      return [...locals, node("call", { callee, invocant, args, continuation, label, results })];
    }

// Operands

Operands
  = operands:Operand|.., Comma| { return operands.flat(); }

Operand
  = Key
  / value:Value key:(_ @Key)? { return key ? [value, { ...key, isIndex: true }] : value; }

Key
  = "[" _ first:KeyPart? rest:(_ @[;,] _ @KeyPart)* _ "]"
    {
      const parts = [...(first ? [first] : []), ...rest.map(([, part]) => part)];
      const isSlice = rest.some(([separator]) => separator === ",") || parts.some(({ kind }) => kind === "span");
      return node("key", { parts, isSlice });
    }

KeyPart
  = ".." _ to:Value { return node("span", { to }); }
  / from:Value span:(_ ".." _ to:Value? { return { to }; })?
    { return span ? node("span", { from, to: span.to }) : from; }

Value "an operand"
  = String / Variable / Number / TypeName

Variable "a register or a name"
  = name:$("$" [INSP] [0-9]+ / [INSP] [0-9] [0-9]?) !IdentifierPart { return node("register", { name }); }
  / Name
  / name:$("$" [A-Za-z0-9]+) { refuse(options.messages.badRegister(name)); }

Name "a name"
  = name:Identifier { return node("name", { name }); }

Identifier "name"
  = $([A-Za-z_@] IdentifierPart*)

IdentifierPart
  = [A-Za-z0-9_@] / "::"

TypeName
  = "." name:Identifier { return node("type", { name }); }

Number
  = digits:$([-+]? [0-9]+) "L" { return node("string", { quote: "'", text: digits }); }
  / text:$([-+]? ([0-9]+ "." !"." [0-9]* / "." [0-9]+) Exponent? / [-+]? [0-9]+ Exponent)
    { return node("num", { value: Number(text) }); }
  / Integer

Exponent
  = [eE] [-+]? [0-9]+

Integer "an integer"
  = sign:[-+]? digits:$("0" ([xX] [0-9A-Fa-f]+ / [oO] [0-7]+ / [bB] [01]+) / [0-9]+)
    {
      const value = sign === "-" ? -BigInt(digits) : BigInt(digits);
      return node("int", { value, isDecimal: /^\d+$/.test(digits) });
    }

// The preprocessor has put the body of a heredoc in its place, with a zero byte after it.
String "a string"
  = text:DoubleQuoted { return node("string", { quote: '"', text }); }
  / "'" text:$[^'\n]* "'" { return node("string", { quote: "'", text }); }
  / "<<" quote:["'] text:$[^\0]* "\0" { return node("string", { quote, text }); }
  / prefixes:(@$([A-Za-z] [-A-Za-z0-9]*) ":")|1..2| text:DoubleQuoted
    { return node("string", { quote: '"', text, charset: prefixes.at(-1), encoding: prefixes.at(-2) }); }
  / ["'] { refuse(options.messages.UNCLOSED_STRING); }

DoubleQuoted
  = '"' @$([^"\\\n]+ / "\\" [^\n])* '"'

// Space

Comma
  = _ "," _

NextLine
  = LineBreak+ _

// The preprocessor ends every text with a line break.
LineBreak "the end of the line"
  = _ Comment? "\n"+

Comment
  = "#"+ text:$[^\n]* { comment(text); }

_ "space"
  = [ \t\f\r\x1a]*

__ "space"
  = [ \t\f\r\x1a]+
