package lateral.model.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;

/** The distributions of the language. A constant added here is parsed, checked and offered by the editor. */
public enum DistributionKind {
    NORMAL("The bell curve. Demand below zero counts as zero.", "mean sd", x -> Distributions.normal(x[0], x[1])),
    LOGNORMAL(
            "Never negative, with a long upper tail. Mean and sd are those of the demand, not of its logarithm.",
            "mean sd",
            x -> Distributions.lognormal(x[0], x[1])),
    GAMMA("Never negative, and skewed when the sd is large.", "mean sd", x -> Distributions.gamma(x[0], x[1])),
    EXPONENTIAL("Very uneven demand, whose sd equals its mean.", "mean", x -> Distributions.exponential(x[0])),
    UNIFORM("Equally likely anywhere from min to max.", "min max", x -> Distributions.uniform(x[0], x[1])),
    TRIANGULAR(
            "From min to max, and most likely at the mode.",
            "min mode max",
            x -> Distributions.triangular(x[0], x[1], x[2])),
    POISSON("Whole units, asked for independently of each other.", "mean", x -> Distributions.poisson(x[0])),
    NEGBINOMIAL(
            "Whole units that come in bursts. The sd is at least the square root of the mean.",
            "mean sd",
            x -> Distributions.negativeBinomial(x[0], x[1])),
    /** Takes any number of pairs, so each value among its arguments is followed by its probability. */
    DISCRETE(
            "A list of values, each with its probability.",
            "value probability",
            x -> Distributions.discrete(everyOther(x, 0), everyOther(x, 1)));

    private final String meaning;
    private final List<String> arguments;
    private final Function<double[], Distribution> factory;

    DistributionKind(String meaning, String arguments, Function<double[], Distribution> factory) {
        this.meaning = meaning;
        this.arguments = List.of(arguments.split(" "));
        this.factory = factory;
    }

    public static Optional<DistributionKind> named(String keyword) {
        return Arrays.stream(values())
                .filter(kind -> kind.keyword().equals(keyword))
                .findFirst();
    }

    public static List<String> keywords() {
        return Arrays.stream(values()).map(DistributionKind::keyword).toList();
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }

    public List<String> arguments() {
        return arguments;
    }

    /** Such as "normal(mean, sd)". */
    public String signature() {
        String list = this == DISCRETE ? String.join(": ", arguments) + ", …" : String.join(", ", arguments);
        return keyword() + "(" + list + ")";
    }

    /** @throws IllegalArgumentException with a message for the planner, if no demand has these arguments */
    public Distribution create(double[] values) {
        return factory.apply(values);
    }

    static double[] everyOther(double[] values, int first) {
        return IntStream.range(0, values.length / 2)
                .mapToDouble(pair -> values[2 * pair + first])
                .toArray();
    }
}
