package lateral.report.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import lateral.run.Cost;
import lateral.run.Details;
import lateral.run.Result;
import lateral.run.Status;
import lateral.run.SweepRange;
import lateral.run.Task;

/** Phrases that tables and pictures share. */
public final class Wording {
    public static final String WITHOUT_TRANSSHIPMENT = "Without transshipment";

    /** Control characters could steer a terminal, and some code points are not allowed in XML at all. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Wording() {}

    /** A user's text on one line. */
    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    public static String sweptParameter(Result result) {
        return result.request().sweep().map(SweepRange::parameter).orElse("value");
    }

    /** The costs that stand side by side, under their headings, with the result's own first. */
    public static Map<String, Cost> alternatives(Result result) {
        Map<String, Cost> costs = new LinkedHashMap<>();
        boolean given = result.command() == Task.EVALUATE || result.command() == Task.SIMULATE;
        String own = given ? "These levels" : "With transshipment";
        result.cost().ifPresent(cost -> costs.put(own, cost));
        result.comparison().ifPresent(comparison -> costs.put(best(comparison), comparison.optimum()));
        result.withoutTransshipment().ifPresent(cost -> costs.put(WITHOUT_TRANSSHIPMENT, cost));
        return costs;
    }

    /** What the levels that a policy is compared with may be called. */
    public static String best(Details.Comparison comparison) {
        return comparison.status() == Status.OPTIMAL ? "Optimum" : "Best found";
    }

    /** The four parts of a cost, in the order in which they are always shown. */
    public static Map<String, Double> parts(Cost cost, Task task) {
        Map<String, Double> parts = new LinkedHashMap<>();
        if (task != Task.REDISTRIBUTE) {
            parts.put("Ordering", cost.ordering());
        }
        parts.put("Holding", cost.holding());
        parts.put("Shortage", cost.shortage());
        parts.put("Transshipment", cost.transshipment());
        return parts;
    }
}
