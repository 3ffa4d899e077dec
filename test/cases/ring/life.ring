size = 6
board = newlist(size,size)
board[2][3] = 1 board[3][4] = 1 board[4][2] = 1 board[4][3] = 1 board[4][4] = 1
for gen = 1 to 4
    show()
    nextb = board
    for x = 1 to size for y = 1 to size
        c = neighbours(x,y)
        nextb[x][y] = (c = 3) or (c = 2 and board[x][y])
    next next
    board = nextb
next

func neighbours(a,b)
     n = -board[a][b]
     for dx = -1 to 1
         for dy = -1 to 1
             n += board[(a+dx+size-1)%size+1][(b+dy+size-1)%size+1]
         next
     next
     return n

func show()
     see "Generation " + gen + ":" + nl
     for row in board
         for cell in row if cell see "#" else see "." ok next
         see nl
     next
