# A file that the code of an eval loads is not there. None of that code runs.
attempt('load "no-such-plugin.ring"')
attempt('? "too early"' + nl + 'load "no such folder/it' + "'" + 's.ring"')
attempt('load package "no-such-package.ring"')
? "end"

func attempt cCode
	try
		eval(cCode)
	catch
		? cCatchError
	done
