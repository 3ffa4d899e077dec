# The parent of Internet, MySQL, ODBC, PostgreSQL, Security and SQLite, which call C libraries in
# Ring. Making an object of one raises an error.
class StdExtension
	raise("The class " + classname(self) + " needs a C extension, which JavaScript cannot load")

class Internet from StdExtension
class MySQL from StdExtension
class ODBC from StdExtension
class PostgreSQL from StdExtension
class Security from StdExtension
class SQLite from StdExtension
