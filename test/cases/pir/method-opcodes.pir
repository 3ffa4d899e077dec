# Methods of OS, File and ParrotIO can be written as opcodes, which call them on any object.
.sub main :main
    .local pmc os, file
    os = new 'OS'
    file = new 'File'
    mkdir os, 'opcode-folder', 511
    chdir os, 'opcode-folder'
    $S0 = cwd os
    $S0 = substr $S0, -13
    say $S0
    $P0 = open 'first', '>'
    print $P0, 'seven b'
    close $P0
    copy file, 'first', 'second'
    rename file, 'second', 'third'
    $P0 = lstat os, 'third'
    $I0 = $P0[7]
    say $I0
    rm os, 'first'
    rm os, 'third'
    chdir os, '..'
    rm os, 'opcode-folder'

    $P0 = newclass 'Shredder'
    $P0 = new 'Shredder'
    rm $P0, 'letter'
    say $P0, 'note'
    $I0 = puts $P0, 'card'
    say $I0

    # The subs of other namespaces do not hide a built-in.
    $P0 = getstdout
    'say'($P0, 'aloud')
.end

.namespace ['Shredder']
.sub 'rm' :method
    .param string name
    print 'shredded '
    say name
.end

.sub 'say' :method
    .param string text
    self.'rm'(text)
.end

.sub 'puts' :method
    .param string text
    self.'rm'(text)
    .return (-1)
.end
