# In Ring these classes call C libraries. Making one of their objects raises an error.
class StdExtension
	raise("The class " + classname(self) + " needs a C extension, which JavaScript cannot load")

class Internet from StdExtension
class MySQL from StdExtension
class ODBC from StdExtension
class PostgreSQL from StdExtension
class Security from StdExtension
class SQLite from StdExtension
