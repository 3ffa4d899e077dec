# A named value that nothing takes is an error while a slot is open, and is dropped after that.
.include "report.inc"

.sub main :main
    .refused({optional(1, 'a' => 2)})
    .refused({optional(1, 2, 'a' => 3)})
    .refused({three(1, 'a' => 2)})
    .refused({three(1, 2, 3, 'a' => 4)})
    .refused({($I0, $I1 :optional) = named_result()})
    .refused({$I0 = named_result()})
.end

.sub optional
    .param int first
    .param int second :optional
.end

.sub three
    .param int first
    .param int second
    .param int third
.end

.sub named_result
    .return (1, 'a' => 2)
.end
