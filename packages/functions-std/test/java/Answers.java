// Writes what Java makes of each picture, as the tests' independent answers. In this folder: java Answers.java
import java.math.BigDecimal;
import java.nio.file.*;
import java.text.*;
import java.time.Instant;
import java.util.*;

public class Answers {
  static final String[] NUMBERS = {
    "0", "0.5", "1.5", "2.5", "-0.004", "0.005", "0.015", "0.00012345", "7", "-13.5", "99.995", "999.5", "1234.5678",
    "-1234567.891", "100000", "12345678901234567890.125"
  };
  static final String[] NUMBER_PICTURES = {
    "#", "0", "000", "#.#", "#.##", ".##", ".00", "#.00", "0.00", "0.0#", "00.000", "#.", "0.", "#,###", "#,###.##",
    "#,##0.00", "0,000", "#,##,##0.0", "#,####", "$#,##0.00", "$#.00", "0.0%", "#%", "0\u2030", "0.00;(0.00)", "0.00;0.00-",
    "+0.0;-0.0", "0.0;0.0", "0.0;", "'#'0", "0 'o''clock'", "0''", "'%'0", "EUR 0.00", "0.00 CR;0.00 DR", "-0", "0E0",
    "0.###E0", "00.00E00", "##0.#####E0", "##0.00E0", "#.##E0", "#E0", ".00E0", "0.0E0%"
  };
  static final String[] INSTANTS = {
    "1950-01-01T00:00:00.000Z", "1999-12-31T23:59:59.999Z", "2000-02-29T12:00:00.050Z", "2021-01-02T00:05:09.007Z",
    "2024-12-29T13:07:00.120Z", "2026-05-31T09:30:45.000Z", "2028-12-31T11:59:00.500Z", "2049-09-07T21:00:01.001Z"
  };
  static final String[] DATE_PICTURES = {
    "yyyyMMdd", "yyMMddHHmm", "M/d/yy", "d.M.y", "MMM dd, yyyy", "EEEE, MMMM d yyyy G", "EEE dd-LLL-yy", "yyyyDDD",
    "YYYY-'W'ww-u", "yyyy-MM-dd w W F u D", "yyyy-MM-dd h:mm:ss a", "yyyy-MM-dd KK:mm a", "yyyy-MM-dd kk:mm",
    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "yyyyMMddHHmmssSSSZ", "EEE MMM dd HH:mm:ss z yyyy", "''yy-MM-dd 'o''clock' S"
  };

  static SimpleDateFormat dates(String picture) {
    SimpleDateFormat format = new SimpleDateFormat(picture, Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("UTC"));
    format.set2DigitYearStart(Date.from(Instant.parse("1949-12-31T23:59:59Z")));
    return format;
  }

  public static void main(String[] arguments) throws Exception {
    List<String> numbers = new ArrayList<>(List.of("picture\t" + String.join("\t", NUMBERS)));
    for (String picture : NUMBER_PICTURES) {
      DecimalFormat format = new DecimalFormat(picture, DecimalFormatSymbols.getInstance(Locale.US));
      StringBuilder line = new StringBuilder(picture);
      for (String number : NUMBERS) line.append('\t').append(format.format(new BigDecimal(number)));
      numbers.add(line.toString());
    }
    Files.write(Path.of("numbers.tsv"), numbers);

    List<String> dates = new ArrayList<>(List.of("instant\tpicture\twritten\tread back"));
    for (String picture : DATE_PICTURES) {
      for (String instant : INSTANTS) {
        String written = dates(picture).format(Date.from(Instant.parse(instant)));
        String read = dates("yyyy-MM-dd HH:mm:ss.SSS").format(dates(picture).parse(written));
        dates.add(String.join("\t", instant, picture, written, read));
      }
    }
    Files.write(Path.of("dates.tsv"), dates);
  }
}
