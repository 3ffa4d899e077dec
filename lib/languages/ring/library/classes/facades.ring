# The functions of maths, as methods.
class Math
	func sin x return std_sin(x)
	func cos x return std_cos(x)
	func tan x return std_tan(x)
	func asin x return std_asin(x)
	func acos x return std_acos(x)
	func atan x return std_atan(x)
	func atan2 y, x return std_atan2(y, x)
	func sinh x return std_sinh(x)
	func cosh x return std_cosh(x)
	func tanh x return std_tanh(x)
	func exp x return std_exp(x)
	func log x return std_log(x)
	func log10 x return std_log10(x)
	func ceil x return std_ceil(x)
	func floor x return std_floor(x)
	func fabs x return std_fabs(x)
	func pow x, y return std_pow(x, y)
	func sqrt x return std_sqrt(x)
	func random limit return std_random(limit)
	func unsigned x, y, symbol return std_unsigned(x, y, symbol)
	func decimals count return std_decimals(count)

# The functions of dates and time, as methods.
class DateTime
	func clock return std_clock()
	func time return std_time()
	func date return std_date()
	func timeList return std_timeList()
	func addDays day, count return std_addDays(day, count)
	func diffDays later, earlier return std_diffDays(later, earlier)

# The functions of the system, as methods.
class System
	func system command return std_system(command)
	func sysGet name return std_sysGet(name)
	func isMsDos return std_isMsDos()
	func isWindows return std_isWindows()
	func isWindows64 return std_isWindows64()
	func isUnix return std_isUnix()
	func isMacOsX return std_isMacOsX()
	func isLinux return std_isLinux()
	func isFreeBsd return std_isFreeBsd()
	func isAndroid return std_isAndroid()
	func windowsNl return std_windowsNl()
	func sysArgv return sysargv
	func fileName return sysargv[2]

# `eval`, `raise` and `assert`, as methods.
class Debug
	func eval code return std_eval(code)
	func raise message return std_raise(message)
	func assert condition return std_assert(condition)

# The tests of types and characters, as methods.
class DataType
	func isString x return std_isString(x)
	func isNumber x return std_isNumber(x)
	func isList x return std_isList(x)
	func type x return std_type(x)
	func isNull x return std_isNull(x)
	func isAlnum text return std_isAlnum(text)
	func isAlpha text return std_isAlpha(text)
	func isCntrl text return std_isCntrl(text)
	func isDigit text return std_isDigit(text)
	func isGraph text return std_isGraph(text)
	func isLower text return std_isLower(text)
	func isPrint text return std_isPrint(text)
	func isPunct text return std_isPunct(text)
	func isSpace text return std_isSpace(text)
	func isUpper text return std_isUpper(text)
	func isXDigit text return std_isXDigit(text)

# The conversions, as methods.
class Conversion
	func number x return std_number(x)
	func string x return std_string(x)
	func ascii letter return std_ascii(letter)
	func char code return std_char(code)
	func hex x return std_hex(x)
	func dec digits return std_dec(digits)
	func str2Hex text return std_str2Hex(text)
	func hex2Str digits return std_hex2Str(digits)
