.include "report.inc"
.include "stat.pasm"

.sub main :main
    .local pmc file, system
    file = open "notes.txt", ">"
    print file, "first\n"
    print file, 2
    print file, " "
    print file, 0.5
    close file
    file = open "notes.txt", ">>"
    file.'say'("!")
    close file
    .show($I0, {$I0 = stat "notes.txt", .STAT_FILESIZE})

    file = open "notes.txt", "<"
    .show($S0, {$S0 = peek file})
    .show($S0, {$S0 = read file, 3})
    .show($I0, {$I0 = tell file})
    close file
    file = open "notes.txt", "<"
  line:
    $S0 = readline file
    print $S0
    if file goto line
    close file
    .refused({$S0 = readline file})

    file = open "missing.txt", "<"
    .show($I0, {$I0 = defined file})
    .show($S0, {$S0 = err})

    system = new 'OS'
    system.'rm'("notes.txt")
    .refused({system.'rm'("notes.txt")})

    $P0 = new 'Env'
    $P0["PIR_EXAMPLE"] = "set"
    .show($S0, {$S0 = $P0["PIR_EXAMPLE"]})

    file = getstdin
    .show($S0, {$S0 = file.'readline'("")})
    $S0 = read file, 100
    print $S0
.end
