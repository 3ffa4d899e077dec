# A program that raises the limit on recursion can still change its folder.
.sub main :main
    $P0 = getinterp
    $P0.'recursion_limit'(50000)
    .local pmc os
    os = new 'OS'
    os.'mkdir'('deep-folder', 511)
    os.'chdir'('deep-folder')
    $S0 = os.'cwd'()
    $S0 = substr $S0, -11
    say $S0
    $P1 = open 'note', '>'
    close $P1
    os.'chdir'('..')
    os.'rm'('deep-folder/note')
    os.'rm'('deep-folder')
    push_eh missing
    os.'chdir'('deep-folder')
  missing:
    .get_results ($P0, $S0)
    say $S0
.end
