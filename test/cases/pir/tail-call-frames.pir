# What a sub has pushed is still there during its tail call, and gone after it.
.include "report.inc"

.sub main :main
    .show($I0, {$I0 = guarded('fail')})
    .show($I0, {$I0 = guarded('missing')})
    .show($I0, {$I0 = guarded('succeed')})
    .refused({fail()})
    .show($I0, {$I0 = with_action()})
    .show($I0, {$I0 = with_saved()})
    .show($I0, {$I0 = count_down(100000)})
    .show($I0, {$I0 = count_up(0)})
    .show($I0, {$I0 = pass_on(3)})
.end

.sub guarded
    .param string name
    $P0 = get_global name
    push_eh caught
    .return $P0()
  caught:
    .return (-1)
.end

.sub fail
    $P0 = new 'Exception'
    $P0['_message'] = 'failed'
    throw $P0
.end

.sub succeed
    say 'callee'
    .return (1)
.end

.sub with_action
    $P0 = get_global 'action'
    pushaction $P0
    .return succeed()
.end

.sub action
    say 'action'
.end

.sub with_saved
    save 4
    .return restored()
.end

.sub restored
    restore $I0
    .return ($I0)
.end

# A handler that was cleared costs no stack.
.sub count_down
    .param int n
    push_eh done
    $I0 = 1 / n
    clear_eh
    dec n
    .return count_down(n)
  done:
    .return (n)
.end

# Nor does one that is still there.
.sub count_up
    .param int n
    push_eh done
    $I0 = 100000 - n
    $I0 = 1 / $I0
    inc n
    .return count_up(n)
  done:
    .return (n)
.end

# Each waiting sub catches in turn, and finds its own registers.
.sub pass_on
    .param int n
    unless n goto last
    push_eh caught
    $I0 = n - 1
    .return pass_on($I0)
  caught:
    say n
    if n < 3 goto last
    .return succeed()
  last:
    .return fail()
.end
