package lpm.lang.function;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;

/**
 * Reads one timestamp for {@code str2time}. What the format leaves out is as at the start of 1970.
 */
final class TimeParser {
  private final String text;
  private final String format;
  private int position;
  private int year = 1970;
  private int month = 1;
  private int day = 1;
  private int secondOfDay;
  private int zoneMinutes;

  TimeParser(String text, String format) {
    this.text = text;
    this.format = format;
  }

  double parse() {
    int index = 0;
    while (index < format.length()) {
      char next = format.charAt(index++);
      if (next == '%' && index < format.length()) {
        field(format.charAt(index++));
      } else if (next != ' ') {
        literal(next);
      }
    }
    if (day > Month.of(month).length(Year.isLeap(year))) {
      throw mismatch("that month has no day " + day);
    }
    long days = LocalDate.of(year, month, day).toEpochDay();
    return 86400.0 * days + secondOfDay - 60.0 * zoneMinutes;
  }

  private void field(char letter) {
    switch (letter) {
      case 'b', 'h' -> month = monthName();
      case 'd' -> day = number("a day", 2, 1, 31);
      case 'H' -> secondOfDay += 3600 * number("an hour", 2, 0, 23);
      case 'm' -> month = number("a month", 2, 1, 12);
      case 'M' -> secondOfDay += 60 * number("a minute", 2, 0, 59);
      case 'S' -> secondOfDay += number("a second", 2, 0, 60);
      case 'y' -> year = 1969 + (number("a year", 2, 0, 99) + 31) % 100;
      case 'Y' -> year = number("a year", 4, 1, 4000);
      case 'z' -> zoneMinutes = zone();
      case '%' -> literal('%');
      default -> throw new ValueException("str2time has no conversion `%" + letter + "`");
    }
  }

  private int monthName() {
    skipBlanks();
    for (Month candidate : Month.values()) {
      String name = candidate.name();
      for (int length = name.length(); length >= 3; length--) {
        if (text.regionMatches(true, position, name, 0, length)) {
          position += length;
          return candidate.getValue();
        }
      }
    }
    throw expected("the name of a month");
  }

  private int zone() {
    skipBlanks();
    if (accept('Z')) {
      return 0;
    }
    boolean behind = accept('-');
    if (!behind && !accept('+')) {
      throw expected("Z or an offset such as +01:00");
    }
    int minutes = 60 * number("an hour", 2, 0, 23);
    if (accept(':') || isAtDigit()) {
      minutes += number("a minute", 2, 0, 59);
    }
    return behind ? -minutes : minutes;
  }

  private int number(String what, int mostDigits, int least, int most) {
    skipBlanks();
    int start = position;
    int value = 0;
    while (position - start < mostDigits && isAtDigit()) {
      value = 10 * value + (text.charAt(position++) - '0');
    }
    if (position == start || value < least || value > most) {
      position = start;
      throw expected(what + " from " + least + " to " + most);
    }
    return value;
  }

  private void literal(char wanted) {
    skipBlanks();
    if (!accept(wanted)) {
      throw expected("`" + wanted + "`");
    }
  }

  private void skipBlanks() {
    while (position < text.length() && text.charAt(position) == ' ') {
      position++;
    }
  }

  private boolean accept(char wanted) {
    boolean found = position < text.length() && text.charAt(position) == wanted;
    position += found ? 1 : 0;
    return found;
  }

  private boolean isAtDigit() {
    return position < text.length() && text.charAt(position) >= '0' && text.charAt(position) <= '9';
  }

  private ValueException expected(String what) {
    return mismatch("expected " + what + " at position " + (position + 1));
  }

  private ValueException mismatch(String reason) {
    return new ValueException("'" + text + "' is no time of the form '" + format + "': " + reason);
  }
}
