package lateral.report.internal;

import java.util.regex.Pattern;
import lateral.run.RunStatus;

/** Phrases that tables and pictures share. */
public final class Wording {
    public static final String WITH_TRANSSHIPMENT = "With transshipment";
    public static final String WITHOUT_TRANSSHIPMENT = "Without transshipment";
    public static final String THE_PLAN = "The plan";
    public static final String GIVEN_LEVELS = "These levels";

    /** Control characters could steer a terminal, and some code points are not allowed in XML at all. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Wording() {}

    /** A user's text on one line. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** What the best levels of a run with this status may be called. */
    public static String best(RunStatus status) {
        return status == RunStatus.OPTIMAL ? "Optimum" : "Best found";
    }
}
