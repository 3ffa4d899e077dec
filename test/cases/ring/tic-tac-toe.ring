board = "........."
wins = ["123","456","789","147","258","369","159","357"]
turn = "X"
while winner() = "" and substr(board, ".")
      if turn = "X"
         see "Square: " give move
         move = number(move)
         if move < 1 or move > 9 or board[move] != "." see "no" + nl loop ok
      else
         move = choose()
      ok
      board[move] = turn
      see nl + left(board,3) + nl + substr(board,4,3) + nl + right(board,3) + nl
      if turn = "X" turn = "O" else turn = "X" ok
end
see "Winner: " + winner() + nl

func winner
     for line in wins
         three = board[0+line[1]] + board[0+line[2]] + board[0+line[3]]
         if three = "XXX" or three = "OOO" return three[1] ok
     next

func choose
     for mark in "OX"
         for sq = 1 to 9
             if board[sq] != "." loop ok
             board[sq] = mark  won = winner()  board[sq] = "."
             if won != "" return sq ok
         next
     next
     return substr(board, ".")
