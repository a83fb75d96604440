package org.haulberg.io.internal.cells;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a latitude or a longitude. No angle has thousands, so a point or a comma is always the decimal mark. */
public final class Degrees {
    private static final String PART = "(\\d{1,3}(?:[.,]\\d{1,20})?)";
    private static final Pattern ANGLE = Pattern.compile("([-−+NSEW]?) ?" + PART + "(?: ?[°º](?: ?" + PART
            + " ?['′’](?: ?" + PART + " ?(?:[\"″”]|''))?)?)? ?([NSEW]?)");
    private static final int SIXTY = 60;
    private static final int POLE = 90;

    private Degrees() {}

    /** The degrees of {@code 41.88}, {@code 41,88 N} or {@code 41°52'48"N}; NaN if the text is no latitude. */
    public static double latitude(String text) {
        return read(text, "NS", POLE);
    }

    /** As {@link #latitude}, with the letters E and W. */
    public static double longitude(String text) {
        return read(text, "EW", 2 * POLE);
    }

    /** Why a text was not read. */
    public static String refusal(String text, boolean latitude) {
        return Names.quote(text)
                + (latitude
                        ? " is not a latitude: write degrees from -90 to 90, such as 41.88 or 41°52'48\"N"
                        : " is not a longitude: write degrees from -180 to 180, such as -87.63 or 87°37'48\"W");
    }

    private static double read(String text, String sides, int most) {
        Matcher angle = ANGLE.matcher(text.toUpperCase(Locale.ROOT));
        double degrees = Double.NaN;
        if (angle.matches()) {
            String side = angle.group(1) + angle.group(5);
            double minutes = part(angle.group(3));
            double seconds = part(angle.group(4));
            if (side.length() <= 1 && ("-−+" + sides).contains(side) && minutes < SIXTY && seconds < SIXTY) {
                double size = part(angle.group(2)) + (minutes + seconds / SIXTY) / SIXTY;
                degrees = side.isEmpty() || side.equals("+") || sides.startsWith(side) ? size : -size;
            }
        } else if (text.matches("[-+]?\\d(\\.\\d+)?[eE][-+]?\\d{1,3}")) {
            degrees = Double.parseDouble(text);
        }
        return Math.abs(degrees) <= most ? degrees : Double.NaN;
    }

    private static double part(String digits) {
        return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
    }
}
