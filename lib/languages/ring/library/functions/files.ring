# A path up to and with its last slash or backslash.
func justFilePath path
	last = len(path)
	while last > 0 and path[last] != "/" and path[last] != "\"
		last--
	end
	return left(path, last)

# A path after its last slash or backslash.
func justFileName path
	return substr(path, len(justFilePath(path)) + 1)

# The lines of a file.
func file2List path
	return str2list(read(path))

# Writes the items to a file, one on each line.
func list2File items, path
	write(path, list2str(items))

# The next line of an open file with its line break, up to 256 bytes; "" at the end.
func readLine handle
	line = fgets(handle, 256)
	if isnumber(line)
		return ""
	ok
	return line

# The size of an open file, which is left at its start.
func fSize handle
	fseek(handle, 0, 2)
	size = ftell(handle)
	rewind(handle)
	return size

# The paths of the files in a folder and below it that have an extension, such as "txt" or
# "*.txt"; "" stands for any.
func listAllFiles folder, extension
	suffix = "." + substr(extension, "*.", "")
	paths = []
	entries = dir(folder)
	for entry in entries
		path = folder + "/" + entry[1]
		if entry[2]
			add(paths, listAllFiles(path, extension), 1)
		but extension = "" or right(path, len(suffix)) = suffix
			add(paths, path)
		ok
	next
	return paths
