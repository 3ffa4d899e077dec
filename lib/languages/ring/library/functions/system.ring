# Always 0: the program is not a Ring object file.
func isAppCompiled
	return 0

# The program's arguments.
func appArguments
	arguments = []
	for index = 3 to len(sysargv)
		add(arguments, sysargv[index])
	next
	return arguments

# The folder of the program, with a closing slash.
func appPath
	folder = justFilePath(sysargv[2])
	if left(folder, 1) = "/" or substr(folder, ":") = 2
		return folder
	ok
	return currentdir() + "/" + folder

# Runs a shell command, and gives what it prints without the last line break.
func systemCmd command
	path = tempname()
	system(command + " > " + path)
	output = read(path)
	remove(path)
	if right(output, 1) = char(10)
		return left(output, len(output) - 1)
	ok
	return output

# Runs a shell command, and drops what it prints.
func systemSilent command
	if iswindows()
		system(command + " >nul 2>nul")
	else
		system(command + " > /dev/null")
	ok

# Makes a folder, and those above it. This and the functions below it use the shell.
func makeDir folder
	std_shell("mkdir -p " + folder, "mkdir " + folder)

# Makes a folder, and goes into it.
func osCreateOpenFolder folder
	makeDir(folder)
	chdir(folder)

# Copies a folder into the current one. `parent` ends with a slash.
func osCopyFolder parent, folder
	std_shell("cp -R " + parent + folder + " .", "xcopy /e /i /y " + parent + folder + " " + folder)

# Deletes a folder with all that it holds.
func osDeleteFolder folder
	std_shell("rm -r " + folder, "rd /s /q " + folder)

# Copies a file into the current folder.
func osCopyFile path
	std_shell("cp " + path + " .", "copy " + path)

# Deletes a file.
func osDeleteFile path
	std_shell("rm " + path, "del " + path)

# Renames a file.
func osRenameFile oldPath, newPath
	std_shell("mv " + oldPath + " " + newPath, "rename " + oldPath + " " + newPath)

func std_shell unixCommand, windowsCommand
	if iswindows()
		systemSilent(windowsCommand)
	else
		systemSilent(unixCommand)
	ok
