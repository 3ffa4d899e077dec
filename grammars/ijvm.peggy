// start: File, Code
// IJVM assembly: a .jas file, or the code in one of Ruri's asm strings. A file becomes a Ruri
// program whose methods are one asm statement each; see lib/languages/ruri/ast.ts.

{{
  /** Undefined for a word that is no number. */
  function numberIn(word) {
    const [, sign, digits] = /^([-+]?)(0x[\da-f]+|0b[01]+|\d+)$/i.exec(word) ?? [];
    if (digits === undefined) return undefined;
    const magnitude = /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits);
    return sign === '-' ? -magnitude : magnitude;
  }
}}

File
  = Blank constants:Constants? main:Main methods:Method*
    { return { constants: constants ?? [], main, methods }; }

Code = Blank @Line*

Constants = ".constant"i EndOfLine @Constant* ".end-constant"i EndOfLine

Constant = name:NewName value:Number EndOfLine { return { name, value }; }

NewName = name:Name { return declared(name); }

Number "a number"
  = operand:Operand &{ return operand.value !== undefined; } { return signedWord(operand.value); }

Main
  = name:MainName EndOfLine body:Body ".end-main"i EndOfLine { return { name, parameters: [], ...body }; }

MainName = ".main"i { return { kind: 'identifier', pos: here(), text: 'main' }; }

Method
  = ".method"i _ name:Name parameters:("(" _ @NewName|.., "," _| ")")? EndOfLine body:Body ".end-method"i EndOfLine
    { return definition({ name, parameters: parameters ?? [], ...body }); }

Body
  = variables:(".var"i EndOfLine @(@NewName EndOfLine)* ".end-var"i EndOfLine)? lines:(Print / Line)*
    { return { variables: variables ?? [], body: [{ kind: 'asm', pos: here(), lines }] }; }

Line
  = AnInstruction
  / @Label Blank
  / mnemonic:Name operands:Operand* EndOfLine
    { return { kind: 'instruction', pos: here(), mnemonic, operands }; }

Label = name:Name Colon { return { kind: 'label', pos: here(), name }; }

Colon "label" = ":"

Print "macro"
  = "#print"i _ '"' characters:(CEscape / $[^"\\\n]+)* '"' EndOfLine
    { return { kind: 'print', pos: here(), text: characters.join('') }; }

Operand "operand"
  = &("'" [\xc2-\xf4] [\x80-\xbf]) @BadCharacter
  / "'" character:(@CEscape "'" / @[^\n] "'"?) _
    { return { kind: 'identifier', pos: here(), text: character, value: character.charCodeAt(0) }; }
  / text:$("+"? Word) _ { return { kind: 'identifier', pos: here(), text, value: numberIn(text) }; }

Name "a name" = text:Word _ { return { kind: 'identifier', pos: here(), text }; }

Word = $[-A-Za-z0-9_]+

EndOfLine = _ LineEnd Blank

LineEnd "the end of the line" = "\n" / !.

Blank "space" = _ ("\n" _)*

_ "space" = [ \t\r\f]* ("//" text:$[^\n]* { comment(text); })?
