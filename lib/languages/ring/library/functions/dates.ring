# 1 for a leap year.
func isLeapYear year
	return year % 400 = 0 or (year % 4 = 0 and year % 100 != 0)

# The weekday of `yyyy-mm-dd`, in lower case. As in Ring, it is one day late in January and
# February of a leap year.
func dayOfWeek day
	year = left(day, 4)
	month = substr(day, 6, 2)
	sinceSunday = diffdays(right(day, 2) + "/" + month + "/" + year, "01/01/1905")
	sinceSunday += month <= 2 and isLeapYear(year)
	names = [:sunday, :monday, :tuesday, :wednesday, :thursday, :friday, :saturday]
	return names[(sinceSunday % 7 + 7) % 7 + 1]

# Prints each Friday the 13th of these years. As in Ring, the months after September show as 09.
func fridays firstYear, lastYear
	for year = firstYear to lastYear
		for month = 1 to 12
			if dayOfWeek("" + year + "-" + right("0" + month, 2) + "-13") = :friday
				? "" + year + "-0" + min(month, 9) + "-13 is friday"
			ok
		next
	next

# The seconds from 1970 to `dd/mm/yyyy` at `hh:mm:ss`.
func epochTime day, clockTime
	fields = split(clockTime, ":")
	return diffdays(day, "01/01/1970") * 86400 + fields[1] * 3600 + fields[2] * 60 + fields[3]

# An item of `timelist()` by its name, such as `:year` or `:hour_24`; "" for an unknown name.
func timeInfo name
	names = [
		:day_short, :day_long, :month_short, :month_long, :date_time, :day, :hour_24,
		:hour_12, :day_year, :month_year, :minutes, :am_pm, :seconds, :week_year,
		:day_week, :date, :time, :year_century, :year, :time_zone, :percent_sign
	]
	position = find(names, lower(name))
	if position = 0
		return ""
	ok
	return timelist()[position]

# Waits for a number of seconds.
func sleep seconds
	syssleep(seconds * 1000)
