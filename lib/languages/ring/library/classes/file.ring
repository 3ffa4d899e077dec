# The functions of files, as methods. `open` and `tempFile` choose the file for those of them
# that need an open one.
class File
	self.fileHandle = "NULL"

	func read path
		return std_read(path)

	func write path, content
		std_write(path, content)

	func exists path
		return fexists(path)

	func dir folder
		return std_dir(folder)

	func rename oldPath, newPath
		std_rename(oldPath, newPath)

	func remove path
		std_remove(path)

	func perror message
		std_perror(message)

	func open path, mode
		fileHandle = fopen(path, mode)
		return fileHandle

	func reopen path, mode
		fileHandle = freopen(path, mode, fileHandle)
		return fileHandle

	func tempFile
		fileHandle = std_tempFile()
		return fileHandle

	func close
		fclose(fileHandle)

	func flush
		fflush(fileHandle)

	func seek offset, whence
		return fseek(fileHandle, offset, whence)

	func tell
		return ftell(fileHandle)

	func rewind
		std_rewind(fileHandle)

	func getPos
		return fgetpos(fileHandle)

	func setPos position
		fsetpos(fileHandle, position)

	func clearErr
		std_clearErr(fileHandle)

	func eof
		return feof(fileHandle)

	func error
		return ferror(fileHandle)

	func getc
		return fgetc(fileHandle)

	func gets size
		return fgets(fileHandle, size)

	func fread size
		return std_fread(fileHandle, size)

	func ungetc letter
		std_ungetc(fileHandle, letter)

	func putc letter
		fputc(fileHandle, letter)

	func puts text
		fputs(fileHandle, text)

	func fwrite bytes
		std_fwrite(fileHandle, bytes)
