# Model-written: strcmp on strings that agree for long, with a zero byte or a difference on the way.
for size in [1023, 1024, 1025, 5000]
	same = copy("x", size)
	see "" + strcmp(same, same) + " " + sign(strcmp(same + "a", same + "c")) + " "
	see "" + sign(strcmp(same + "a", same)) + " " + sign(strcmp(same, same + same)) + " "
	? strcmp(same + char(0) + same + "a", same + char(0) + same + "b")
next

func sign n
	return (n > 0) - (n < 0)
