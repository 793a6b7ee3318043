package lateral.benchmark;

/** The table on standard output, and remarks on standard error. */
final class Report {
    private Report() {}

    static void header() {
        System.out.printf(
                "Java %s, %d cores%n%n| Work | Lateral | Beside | Result | Target | Met |%n|---|---|---|---|---|---|%n",
                Runtime.version(), Runtime.getRuntime().availableProcessors());
    }

    static void row(String work, String ours, String beside, String result, String target, boolean met) {
        System.out.println(String.join(" | ", "| " + work, ours, beside, result, target, met ? "yes |" : "**no** |"));
    }

    /** A figure without a target. */
    static void row(String work, String ours, String beside, String result) {
        System.out.println(String.join(" | ", "| " + work, ours, beside, result, "| |"));
    }

    static void remark(String text) {
        System.err.println("  " + text);
    }

    static String time(double seconds) {
        if (seconds < 1e-3) {
            return digits(1e6 * seconds) + " µs";
        }
        return seconds < 1 ? digits(1e3 * seconds) + " ms" : digits(seconds) + " s";
    }

    static String times(double factor) {
        return digits(factor) + "×";
    }

    private static String digits(double value) {
        return String.format(value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", value);
    }

    static void requireAgreement(String peer, double theirs, double ours, double tolerance) {
        if (!(Math.abs(theirs - ours) <= tolerance * Math.abs(ours))) {
            throw new IllegalStateException(peer + " found " + theirs + ", but Lateral " + ours);
        }
    }
}
