// Ring. A program can rename its keywords and operators, so this grammar reads the tokens of
// lib/languages/ring/syntax/scanner.ts: each as its standard spelling, or ID, NUM or STR, and a
// space. The nodes are those of lib/languages/ring/ast.ts, with room for what analysis adds to most.
//
// Once its first token is there, a rule matches or fails with Ring's own code; but see `Dangling`.
// Line breaks are skipped exactly where Ring skips them, which includes after `)` and `]`.

{{
  const LEVELS = ['= !=', '< <= > >=', '| ^', '&', '<< >>', '+ -', '* / % **'];
  const STEPS = { '++': 1, '--': -1 };
  const PRECEDENCE = new Map(
    LEVELS.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank])),
  );

  /** Groups an operand and some links by precedence, and then to the left. */
  function group(first, links) {
    const waiting = [];
    let operand = first;
    const reduceTo = (rank) => {
      while (waiting.length > 0 && PRECEDENCE.get(waiting.at(-1).operator) >= rank) {
        waiting.at(-1).right = operand;
        operand = waiting.pop();
      }
    };
    for (const next of links) {
      reduceTo(PRECEDENCE.get(next.operator));
      next.left = operand;
      waiting.push(next);
      operand = next.right;
    }
    reduceTo(0);
    return operand;
  }

  /** The statements and line ends in braces. V8's `flat` takes several times as long. */
  function bodyOf(firstEnd, lines) {
    const body = firstEnd ? [firstEnd] : [];
    for (const [statement, end] of lines) {
      if (statement) body.push(statement);
      if (end) body.push(end);
    }
    return body;
  }

  function extend(first, suffixes) {
    let base = first;
    for (const suffix of suffixes) {
      suffix.base = base;
      base = suffix;
    }
    return base;
  }
}}

{
  function token() {
    return options.tokenAt(offset());
  }

  /** @param wanted says more than Ring's code does */
  function fail(code, wanted) {
    return options.fail(offset(), code, wanted);
  }

  /** Whether this symbol comes just before a place, by default the start of the rule. */
  function follows(symbol, place = offset()) {
    return input.endsWith(symbol, place);
  }

  function nameNode(name) {
    return { kind: 'name', pos: here(), name, spelling: token().spelling, binding: undefined };
  }

  function binary(operator, left, right) {
    return { kind: 'binary', pos: here(), operator, left, right, type: undefined };
  }

  /** The item so far has a `load` or an anonymous function. */
  let hasNested = false;

  function nested(node) {
    hasNested = true;
    return node;
  }

  /** How many of each construct are open. Outside its construct, a keyword is a name. */
  const open = { if: 0, switch: 0, try: 0, do: 0, definition: 0, definitionBrace: 0, brace: 0 };
  /** `=` assigns in a statement, and compares elsewhere; in a header, a brace starts the body. */
  const modes = ['statement'];

  function mode() {
    return modes.at(-1);
  }
}

File "file" = _ items:(@NotedItem _)* (!. / Fail27) { return items; }

_ = "\n"*
__ = ("\n" / ", ")*

// Definitions. Each runs up to the next one, so a file is a flat list.

NotedItem
  = item:Item
    {
      if (hasNested) options.withNested.add(item);
      hasNested = false;
      return item;
    }

Item = Function / Class / Package / Private / Closer / Comma / Statement

Function
  = "func " _ name:(Name / Fail6) parameters:Parameters Opening
    { return definition({ kind: 'functionHeader', pos: here(), name, parameters: fitted(parameters) }); }

Parameters
  = "( " ("\n" / ") ") { return []; }
  / "( " @(TypedName / Fail1)|1.., ", " _| ") "?
  / &Name @(Name / Fail1)|1.., ", " _|
  / "" { return []; }

TypedName = first:Name second:Name? { return second ?? first; }

Class
  = "class " _ name:(Name / Fail2) parent:(("from " / ": " / "< ") @(DottedName / Fail10))? Opening
    { return definition({ kind: 'classHeader', pos: here(), name, parent }); }

Package
  = "package " _ name:(DottedName / Fail20) Opening
    { return { kind: 'packageHeader', pos: here(), name }; }

Private = "private " { return { kind: 'private', pos: here() }; }

Opening = _ brace:"{ "? { open[brace ? 'definitionBrace' : 'definition']++; }

Closer
  = ("end " / "endfunc " / "endclass " / "endpackage ") &{ return open.definition-- > 0; }
    { return { kind: 'nothing', pos: here() }; }
  / "} " &{ return open.definitionBrace-- > 0; } { return { kind: 'nothing', pos: here() }; }

Comma = ", " { return { kind: 'nothing', pos: here() }; }

// Statements

Block = AsStatements __ body:(@Statement __)* Restore { return fitted(body); }

Statement
  = &"ID " @ExpressionStatement
  / Dangling / See / If / For / Return / While / Switch / Jump / Give / Do / Try / Bye / Import / Load
  / !"func " @ExpressionStatement

ExpressionStatement = expression:Or { return { kind: 'expression', pos: here(), expression }; }

// Ring passes over an operator that ends a line with nothing to apply to, except in `see`. The rule
// that wanted an operand fails quietly, and leaves the operator to be a statement of its own.
Dangling
  = (DanglingOperator / StrayColon)
    {
      options.warnOfDangling(offset());
      return { kind: 'nothing', pos: here() };
    }

DanglingOperator = (Operator / ". " / ": " / "and " / "or ") _ &BreaksOff
// As after `func f(x)`, out of a habit from Python.
StrayColon = ": " &"\n" OutsideBlocks
NoOperand = !BreaksOff Fail28

// The next line ends the block or, outside every block, starts with any keyword.
BreaksOff
  = &{ return follows('\n'); }
    (BlockEnd / [a-z?] OutsideBlocks)

OutsideBlocks = &{ return modes.lastIndexOf('statement') === 0; }

BlockEnd
  = "ok " / "but " / "else" / "other " / "on " / "case " / "off " / "catch " / "done " / "again "
  / "next " / "end" / "} "

See
  = keyword:("see " / "? ") _ value:(Value / Fail28) (DanglingOperator Fail28)?
    { return { kind: 'see', pos: here(), value, endsLine: keyword === '? ' }; }

Give = "give " _ target:(Reference / Fail13) { return { kind: 'give', pos: here(), target }; }

Return
  = "return " sign:"& "? value:Value?
    { return { kind: 'return', pos: here(), value, isReference: sign !== null }; }

Bye = "bye " { return { kind: 'bye', pos: here() }; }

Jump
  = keyword:("exit " / "loop ") count:(&(Name / "NUM ") @Value)?
    { return { kind: 'jump', pos: here(), leaves: keyword === 'exit ', count }; }

Import = "import " _ name:(DottedName / Fail20) { return { kind: 'import', pos: here(), name }; }

Load
  = "load " mode:("package " / "again ")? path:(String / NoPath)
    { return nested({ kind: 'load', pos: here(), mode: mode?.trim() ?? 'once', path: path.value, body: [] }); }

If
  = OpenIf _ first:FirstBranch others:(("but " / "elseif ") @Branch)* otherwise:Otherwise
    ("ok " / "endif " / End / Fail3)
    { open.if--; return { kind: 'if', pos: here(), branches: [first].concat(others), otherwise }; }

OpenIf = "if " { open.if++; }
FirstBranch = test:Header body:Block { return { kind: 'branch', pos: here(), test, body }; }
Branch = test:(Value / Fail28) body:Block { return { kind: 'branch', pos: here(), test, body }; }
Otherwise = ("else " / "other ") @Block / "" { return []; }

Switch
  = OpenSwitch _ subject:Header _ branches:(("on " / "case ") @Branch)* otherwise:Otherwise
    ("off " / "endswitch " / End / Fail17)
    { open.switch--; return { kind: 'switch', pos: here(), subject, branches, otherwise }; }

OpenSwitch = "switch " { open.switch++; }

While
  = "while " _ test:Header body:Block ("endwhile " / End / Fail4)
    { return { kind: 'while', pos: here(), test, body }; }

Do
  = OpenDo body:Block ("again " / Fail21) _ test:(Value / Fail28)
    { open.do--; return { kind: 'do', pos: here(), body, test }; }

OpenDo = "do " { open.do++; }

For
  = "for " _ variable:(Name / NoCounter) loop:(ForTo / ForIn / NoRange) step:("step " @Header)?
    body:Block end:Next
    {
      const { kind, first, last, subject } = loop;
      return { kind, pos: here(), end, variable, first, last, subject, step, body };
    }

Next = ("next " / "endfor " / End / Fail5) { return here(); }

ForTo = "= " first:(Value / Fail28) ("to " / NoTo) _ last:Header { return { kind: 'forTo', first, last }; }
ForIn = "in " _ subject:Header { return { kind: 'forIn', subject }; }

Try
  = OpenTry _ BodyBrace? body:Block ("catch " / Fail14) handler:Block
    ("done " / "endtry " / End / Fail15)
    { open.try--; return { kind: 'try', pos: here(), body, handler }; }

OpenTry = "try " { open.try++; }

Header = AsHeader @(Or / Fail28) Restore _ BodyBrace?
BodyBrace = "{ " { open.brace++; }
End = "end " / "} " &{ return open.brace > 0; } { open.brace--; }

AsStatements = "" { modes.push('statement'); }
AsHeader = "" { modes.push('header'); }
AsValue = "" { modes.push(mode() === 'header' ? 'header' : 'value'); }
Restore = "" { modes.pop(); }
InHeader = &{ return mode() === 'header'; }

// Expressions

Value = AsValue value:Or? Restore &{ return value; } { return value; }

Or = first:And links:OrLink* { return chain(first, links); }
OrLink = "or " _ right:(And / NoOperand) { return binary('or', null, right); }

And = first:Not links:AndLink* { return chain(first, links); }
AndLink = "and " _ right:(Not / NoOperand) { return binary('and', null, right); }

Not
  = "not " _ operand:(Binary / Fail28) { return { kind: 'unary', pos: here(), operator: 'not', operand }; }
  / Binary

Binary = first:Range links:BinaryLink* { return links.length > 1 ? group(first, links) : chain(first, links); }
BinaryLink = operator:Operator _ right:(Range / NoOperand) { return binary(operator, null, right); }
Operator = @$([-+/%=|^&] &" " / "**" / "*" / "!=" / "<<" / ">>" / [<>] "="?) " "

Range
  = left:Factor right:(": " _ @(Factor / NoOperand))?
    { return right ? binary(':', left, right) : left; }

Factor = Variable / Number / Literal / Parenthesized / List / Word / Signed / New / Anonymous / Call

Variable
  = target:Reference change:(Assignment / Step)?
    {
      if (!change) return target;
      change.target = target;
      change.pos = target.pos;
      return change;
    }

Assignment
  = &{ return mode() === 'statement'; } operator:AssignmentOperator _ value:(Value / Fail28)
    { return { kind: 'assign', pos: here(), operator, target: null, value, isInBraces: false }; }

AssignmentOperator = @$(("**" / "<<" / ">>" / [-+*/%&|^])? "=") " "

Step = operator:$("++" / "--") " " { return { kind: 'step', pos: here(), operator, target: null }; }

Reference
  = name:Name args:(Arguments / BeforeBraces)? suffixes:Suffix*
    {
      const first = args ? { kind: 'call', pos: name.pos, name: name.name, args, callee: undefined } : name;
      return extend(first, suffixes);
    }

BeforeBraces = _ &"{ " { return null; }

Suffix = Member / Index / Braces

Member
  = ". " _ name:MemberName _ args:Arguments?
    { return args
        ? { kind: 'methodCall', pos: here(), base: null, name, args }
        : { kind: 'attribute', pos: here(), base: null, name }; }

MemberName
  = name:(Name / String / !BreaksOff NoMember) { return name.name === 'self' ? fail('C25') : (name.name ?? name.value); }

Index = "[ " _ index:(Value / Fail28) ("] " / Fail9) _ { return { kind: 'index', pos: here(), base: null, index }; }

Arguments
  = "( " _ ") " _ { return []; }
  / "( " _ args:(@(Value / Fail28) _)|1.., ", " _| (") " / Fail8) _ { return fitted(args); }

Braces
  = !InHeader "{ " AsStatements first:LineEnd rest:((Comma / Statement) LineEnd)* Restore ("} " / Fail18)
    { return { kind: 'braces', pos: here(), body: bodyOf(first, rest) }; }

// The line break may already have been skipped, as after `)`.
LineEnd = _ { return follows('\n', range().end) ? { kind: 'lineEnd', pos: here() } : null; }

Number
  = "NUM " (InHeader _)? step:Step? ("( " Fail23)?
    { return { kind: 'number', pos: here(), value: Number(token().text) + (step ? STEPS[step.operator] : 0) }; }

Literal = @String (InHeader _)?
String = "STR " { return { kind: 'string', pos: here(), value: token().text }; }

// `:name` is a string, and `:name = value` a pair.
Word
  = ": " key:WordText value:("= " @(Value / Fail28))?
    { return value ? { kind: 'list', pos: here(), items: [key, value] } : key; }

WordText = !"STR " [a-zA-Z]+ " " { return { kind: 'string', pos: here(), value: token().text }; }

Signed
  = "+ " @(Factor / Fail28)
  / operator:[-~] " " operand:(Factor / Fail28) { return { kind: 'unary', pos: here(), operator, operand }; }

Parenthesized
  = "( " ") " _ { return { kind: 'string', pos: here(), value: '' }; }
  / "( " inner:(Value / Fail28) (") " / Fail8) _ suffixes:(&(". " / "{ ") @Suffix*)?
    { return extend(inner, suffixes ?? []); }

List
  = "[ " _ items:(@ListItem _)|.., ", " _| (", " _)? ("] " / Fail7)
    { return { kind: 'list', pos: here(), items: fitted(items) }; }

ListItem = Value / !"] " NoItem

New
  = creation:NewObject suffixes:Suffix*
    {
      const chain = extend(creation, suffixes);
      const isCascade = creation.args && suffixes.some(({ kind }) => kind !== 'braces');
      return isCascade ? { kind: 'cascade', pos: here(), creation, chain } : chain;
    }

NewObject
  = "new " _ "from " _ variable:(Name / Fail20) _ args:Arguments?
    { return { kind: 'new', pos: here(), variable, args, isEnclosed: follows('( ') }; }
  / "new " _ className:(DottedName / Fail20) _ args:Arguments?
    { return { kind: 'new', pos: here(), className, args, isEnclosed: follows('( ') }; }

Anonymous
  = "func " _ parameters:Parameters _ ("{ " / Fail29) body:Block ("} " / Fail18)
    { return nested(definition({ kind: 'function', pos: here(), parameters, body })); }

Call
  = first:DynamicCall suffixes:Suffix* { return extend(first, suffixes); }

DynamicCall
  = "call " brace:"{ "? name:(Name / Fail13) attributes:Attribute* args:(Arguments / Fail31)
    (&{ return brace; } "} ")?
    {
      const callee = extend(name, attributes);
      return { kind: 'dynamicCall', pos: here(), callee, args, isMethod: brace !== null };
    }

Attribute = ". " _ name:MemberName _ { return { kind: 'attribute', pos: here(), base: null, name }; }

// Names

Name
  = "ID " { return nameNode(token().text); }
  / FreeKeyword { return nameNode(token().spelling.toLowerCase()); }

DottedName = parts:Name|1.., ". "| { return parts.map(({ name }) => name).join('.'); }

FreeKeyword
  = &[a-z] (
      "to " / "in " / "from " / "step "
    / ("but " / "ok ") &{ return open.if === 0; }
    / ("on " / "case " / "off ") &{ return open.switch === 0; }
    / ("else " / "other ") &{ return open.if + open.switch === 0; }
    / ("catch " / "done ") &{ return open.try === 0; }
    / "again " &{ return open.do === 0; }
  )

// Errors, by their numbers in lib/languages/ring/messages.ts

Fail1 = "" { fail('C1'); }
Fail2 = "" { fail('C2'); }
Fail3 = "" { fail('C3'); }
Fail4 = "" { fail('C4'); }
Fail5 = "" { fail('C5'); }
Fail6 = "" { fail('C6'); }
Fail7 = "" { fail('C7'); }
Fail8 = "" { fail('C8'); }
Fail9 = "" { fail('C9'); }
Fail10 = "" { fail('C10'); }
Fail13 = "" { fail('C13'); }
Fail14 = "" { fail('C14'); }
Fail15 = "" { fail('C15'); }
Fail17 = "" { fail('C17'); }
Fail18 = "" { fail('C18'); }
Fail20 = "" { fail('C20'); }
Fail21 = "" { fail('C21'); }
Fail23 = "" { fail('C23'); }
Fail27 = "" { fail('C27'); }
Fail28 = "" { fail('C28'); }
Fail29 = "" { fail('C29'); }
Fail31 = "" { fail('C31'); }

NoItem = "" { fail('C7', "an expression or ']'"); }
NoPath = "" { fail('C27', 'the name of a file, in quotes'); }
NoCounter = "" { fail('C27', 'the name of a variable'); }
NoRange = "" { fail('C27', "'=' or 'in'"); }
NoTo = "" { fail('C27', "'to'"); }
NoMember = "" { fail('C27', 'the name of an attribute or a method'); }
