program = "++++++++[>++++++++<-]>+.+.+.>++++++++++."
cells = list(8)  ptr = 1  pc = 1
while pc <= len(program)
	switch program[pc]
		on '>' ptr++
		on '<' ptr--
		on '+' cells[ptr] += 1
		on '-' cells[ptr] -= 1
		on '.' see char(cells[ptr])
		on '[' if cells[ptr] = 0 pc = match(pc, 1) ok
		on ']' if cells[ptr] != 0 pc = match(pc, -1) ok
	off
	pc++
end

func match at, way
	depth = 0
	do
		depth += (program[at] = '[') - (program[at] = ']')
		at += way
	again depth
	return at - way
