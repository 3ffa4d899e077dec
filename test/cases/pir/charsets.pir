.include "report.inc"
.include "cclass.pasm"

.sub main :main
    describe("plain")
    describe(iso-8859-1:"caf\xe9")
    describe(unicode:"caf\xe9 \u263a")
    describe(binary:"\xff\x01")
    describe(unicode:"a\x{1f600}b")
    $S0 = chr 233
    describe($S0)
    $S0 = chr 0x263a
    describe($S0)
    $S0 = concat "a", unicode:"\u263a"
    describe($S0)
    $S0 = substr unicode:"a\x{1f600}b", 1, 2
    describe($S0)
    $S0 = upcase iso-8859-1:"caf\xe9"
    describe($S0)
    $I1 = find_charset "unicode"
    $S0 = trans_charset iso-8859-1:"\xe9", $I1
    describe($S0)
    $I1 = find_charset "ascii"
    .refused({$S0 = trans_charset unicode:"\u263a", $I1})
    .refused({$I1 = find_charset "ebcdic"})
    .refused({$S0 = upcase binary:"a"})
    .show($I0, {$I0 = iseq iso-8859-1:"\xe9", unicode:"\xe9"})
    .show($I0, {$I0 = index unicode:"\x{1f600}\u263ab", "b"})

    .show($I0, {$I0 = is_cclass .CCLASS_WORD, "a_1 ", 1})
    .show($I0, {$I0 = find_cclass .CCLASS_WHITESPACE, "one two", 0, 7})
    .show($I0, {$I0 = find_not_cclass .CCLASS_NUMERIC, "2007", 0, 100})
    .show($I0, {$I0 = is_cclass .CCLASS_UPPERCASE, unicode:"\u0416", 0})
.end

.sub describe
    .param string text
    $I0 = charset text
    $S0 = charsetname $I0
    $I1 = length text
    $I2 = bytelength text
    $S1 = escape text
    print $S0
    print " "
    print $I1
    print " "
    print $I2
    print " "
    say $S1
.end
