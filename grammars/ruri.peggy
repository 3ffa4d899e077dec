// Ruri. The nodes are those of lib/languages/ruri/ast.ts. Conditions and values share one
// grammar here, which needs no look-ahead; analysis tells them apart.

{{
  const KEYWORDS = new Set(
    `alloca asm break const continue else emit err false for goto halt if in main method out pop
     push return true while word`.split(/\s+/),
  );
}}

Program
  = _ constants:Constant* main:(Main / Emitted) methods:Method* LateDeclaration?
    { return { constants, main, methods }; }

Constant = CONST name:NewName "=" _ value:Number ";" _ { return { name, value: value.value }; }

Main
  = name:MainName body:Body { return { name, parameters: [], ...body }; }
  / METHOD { refuse('main must come before the other methods'); }

MainName = MAIN { return { kind: 'identifier', pos: here(), text: 'main' }; }

Emitted
  = body:(EMIT @Statement)+
    { return { name: { kind: 'identifier', pos: here(), text: 'main' }, parameters: [], variables: null, body }; }

Method
  = METHOD name:Name "(" _ parameters:(WORD @NewName)|.., Comma| ")" _ body:Body
    { return definition({ name, parameters, ...body }); }

LateDeclaration = &CONST . { refuse('constants must come before main'); }

// A faulty declaration must fail as one, and not be taken for a late one.
Body = "{" _ variables:Variable* !WORD body:Item* "}" _ { return { variables, body }; }

Variable = WORD @NewName (";" _ / Initializer)

NewName = name:Name { return declared(name); }

Initializer "initializer" = "=" { refuse('a variable cannot have an initial value; assign to it afterwards'); }

// Statements

Item = AStatement / Label / Statement

Label = name:Name Colon { return { kind: 'label', pos: here(), name }; }

Colon "label" = ":" _

Statement
  = AStatement
  / "{" _ body:Item* "}" _ { return { kind: 'block', pos: here(), body }; }
  / first:Branch rest:(ELSE @Branch)* otherwise:(ELSE !IF @Statement)?
    { return { kind: 'if', pos: here(), branches: [first, ...rest], otherwise }; }
  / WHILE "(" _ test:Expression ")" _ body:Statement
    { return { kind: 'loop', pos: here(), start: null, test, step: null, body }; }
  / FOR "(" _ start:Expression ";" _ test:Expression ";" _ step:Expression ")" _ body:Statement
    { return { kind: 'loop', pos: here(), start, test, step, body }; }
  / EMIT @Statement
  / WORD { refuse('variables must be declared before the first statement of their method'); }
  / Label { refuse('a label cannot be the body of a statement; put it inside braces'); }
  / @SimpleStatement ";" _

Branch = IF "(" _ test:Expression ")" _ body:Statement { return { kind: 'branch', pos: here(), test, body }; }

SimpleStatement
  = OUT text:(AnExpression / String) &";" { return { kind: 'print', pos: here(), text }; }
  / kind:(OUT / PUSH / RETURN) value:Expression { return { kind, pos: here(), value }; }
  / kind:(BREAK / CONTINUE / HALT / ERR) { return { kind, pos: here() }; }
  / ASM code:Assembly { return { kind: 'asm', pos: here(), lines: code }; }
  / GOTO name:Name { return { kind: 'goto', pos: here(), name }; }
  / value:Expression { return { kind: 'evaluate', pos: here(), value }; }

Assembly = code:String { return options.assemble(code, text(), here()); }

// Expressions

Expression
  = first:Conjunction rest:(operator:Or _ right:Conjunction { return link(operator, right); })*
    { return chain(first, rest); }

Conjunction
  = first:Test rest:(operator:And _ right:Test { return link(operator, right); })*
    { return chain(first, rest); }

Test
  = AnExpression
  / "!" _ operand:Test { return { kind: 'not', pos: here(), operand }; }
  / first:Assignment rest:(operator:Comparison _ right:Assignment { return link(operator, right); })|..1|
    { return chain(first, rest); }

Assignment
  = target:Sum value:(Becomes @Assignment)?
    { return value ? { kind: 'assign', pos: here(), target, value } : target; }

Sum
  = first:Scaled rest:(operator:Additive _ right:Scaled { return link(operator, right); })*
    { return chain(first, rest); }

Scaled
  = first:Bits rest:(operator:Scaling _ right:Scale { return link(operator, right); })*
    { return chain(first, rest); }

Scale = Number / Atom { refuse('the right side of * and << must be a literal number'); }

Bits
  = first:Atom rest:(operator:Bitwise _ right:Atom { return link(operator, right); })*
    { return chain(first, rest); }

Or "operator" = "||"
And "operator" = "&&"
Comparison "operator" = "<=" / ">=" / "==" / "!=" / "<" / ">"
Becomes "operator" = "=" !"=" _
Additive "operator" = Increment / [-+]
Scaling "operator" = "<<" / "*" / [/%] { refuse('Ruri has no division'); }
Bitwise "operator" = @"&" !"&" / @"|" !"|"

Increment = ("++" / "--" ![0-9']) { refuse('Ruri has no ++ or --; write x = x + 1'); }

Atom
  = AnExpression
  / name:Name suffix:(args:Arguments { return { args }; } / index:Index { return { index }; })?
    { return { kind: suffix?.args ? 'call' : suffix ? 'element' : 'name', pos: here(), name, ...suffix }; }
  / Number
  / "(" _ @Expression ")" _
  / "~" _ operand:Atom { return { kind: 'complement', pos: here(), operand }; }
  / CONST name:Name { return { kind: 'constant', pos: here(), name }; }
  / ALLOCA "(" _ size:Expression ")" _ { return { kind: 'alloca', pos: here(), size }; }
  / kind:(IN / POP / TRUE / FALSE) { return { kind, pos: here() }; }
  / text:String { return { kind: 'string', pos: here(), text }; }
  / Increment
  / "-" { refuse('only a number can be negated; write 0 - x'); }

Arguments = OpenCall @(Expression|.., Comma|) ")" _
Index = OpenIndex @Expression "]" _
OpenCall "call" = "(" _
OpenIndex "subscript" = "[" _

// Tokens

Name "a name"
  = text:$([A-Za-z_] NameCharacter*) !{ return KEYWORDS.has(text); } _
    { return { kind: 'identifier', pos: here(), text }; }

Number "a number"
  = sign:(@"-" _)? digits:($("0x"i [0-9a-f]i+) / $[0-9]+ / CharacterCode) _
    {
      const value = signedWord(sign ? -Number(digits) : Number(digits));
      return { kind: 'number', pos: here(), value, spelling: text() };
    }

String "a string"
  = '"' characters:(CEscape / $[^"\\]+)* '"' _ { return characters.join(''); }
  / '"' { refuse('this string has no closing quote'); }

Comma = "," _

_ "space" = ([ \t\n\r\f]+ / SlashComment)*

ALLOCA "'alloca'" = @"alloca" !NameCharacter _
ASM "'asm'" = @"asm" !NameCharacter _
BREAK "'break'" = @"break" !NameCharacter _
CONST "'const'" = @"const" !NameCharacter _
CONTINUE "'continue'" = @"continue" !NameCharacter _
ELSE "'else'" = @"else" !NameCharacter _
EMIT "'emit'" = @"emit" !NameCharacter _
ERR "'err'" = @"err" !NameCharacter _
FALSE "'false'" = @"false" !NameCharacter _
FOR "'for'" = @"for" !NameCharacter _
GOTO "'goto'" = @"goto" !NameCharacter _
HALT "'halt'" = @"halt" !NameCharacter _
IF "'if'" = @"if" !NameCharacter _
IN "'in'" = @"in" !NameCharacter _
MAIN "'main'" = @"main" !NameCharacter _
METHOD "'method'" = @"method" !NameCharacter _
OUT "'out'" = @"out" !NameCharacter _
POP "'pop'" = @"pop" !NameCharacter _
PUSH "'push'" = @"push" !NameCharacter _
RETURN "'return'" = @"return" !NameCharacter _
TRUE "'true'" = @"true" !NameCharacter _
WHILE "'while'" = @"while" !NameCharacter _
WORD "'word'" = @"word" !NameCharacter _
