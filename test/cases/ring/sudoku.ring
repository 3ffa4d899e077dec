rows = ["530070000","600195000","098000060","800060003","400803001","700020006","060000280","000419005","000080079"]
grid = list(9,9)
for r = 1 to 9 for c = 1 to 9 grid[r][c] = number(rows[r][c]) next next
if solve(grid) show(grid) else ? "no solution" ok

func solve g
	for r = 1 to 9
		for c = 1 to 9
			if g[r][c] loop ok
			for v = 1 to 9
				if fits(g, r, c, v)
					g[r][c] = v
					if solve(g) return true ok
					g[r][c] = 0
				ok
			next
			return false
		next
	next
	return true

func fits g, r, c, v
	r0 = r - (r-1) % 3  c0 = c - (c-1) % 3
	for k = 0 to 8
		if g[r][k+1] = v || g[k+1][c] = v || g[r0 + floor(k/3)][c0 + k%3] = v return 0 ok
	next
	return 1

func show g
	for row in g step 2  ? substr(list2str(row), nl, " ")  next
