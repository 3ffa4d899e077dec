# Adding to an element through its PMC, whether or not the element has one yet.
.include "report.inc"

.sub main :main
    .local pmc counts, list, kept
    counts = new 'Hash'
    counts['small'] = 1
    counts['safe'] = 9007199254740991
    counts['top'] = 9223372036854775807
    counts['text'] = '12'
    counts['float'] = 1.5
    counts['shared'] = 5
    kept = counts['shared']
    add_to(counts, 'small', 4)
    add_to(counts, 'small', 9007199254740999)
    add_to(counts, 'safe', 2)
    add_to(counts, 'top', 1)
    add_to(counts, 'text', 1)
    add_to(counts, 'float', 1)
    add_to(counts, 'shared', 1)
    .typed($P99 = counts['small'])
    .typed($P99 = counts['safe'])
    .typed($P99 = counts['top'])
    .typed($P99 = counts['text'])
    .typed($P99 = counts['float'])
    say kept

    list = new 'ResizablePMCArray'
    push list, 10
    push list, 20
    step_and_store(list, 0)
    step_and_store(list, -1)
    $P0 = list[1]
    dec $P0
    .list(list)

    # The register is used again, so it must be the element.
    push list, 30
    $P0 = list[2]
    inc $P0
    $P0 *= 2
    .list(list)

    # It is stored somewhere else.
    push list, 40
    $P0 = list[3]
    inc $P0
    list[0] = $P0
    step_and_store(list, 0)
    .list(list)

    push list, 50
    lexical(list)
    .list(list)

    $P0 = new 'ResizablePMCArray'
    push $P0, 1
    $P1 = new 'Integer'
    $P1 = 1
    setprop $P0, '_ro', $P1
    store_refused($P0)
.end

.sub add_to
    .param pmc counts
    .param string key
    .param int amount
    $P0 = counts[key]
    $P0 += amount
.end

.sub step_and_store
    .param pmc list
    .param int at
    $P0 = list[at]
    inc $P0
    list[at] = $P0
.end

.sub lexical
    .param pmc list
    .lex 'element', $P0
    $P0 = list[4]
    inc $P0
    $P1 = find_lex 'element'
    say $P1
.end

.sub store_refused
    .param pmc list
    push_eh refused
    step_and_store(list, 0)
    say "stored"
    .return ()
  refused:
    say "refused"
.end
