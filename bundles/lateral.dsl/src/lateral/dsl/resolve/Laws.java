package lateral.dsl.resolve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.LawKind;
import lateral.dsl.syntax.Spelling;
import lateral.model.Argument;
import lateral.model.Call;
import lateral.model.Element;
import lateral.model.Expression;
import lateral.model.Law;
import lateral.model.Pair;
import lateral.model.ParameterUse;
import lateral.tables.Names;

/** Makes distributions of what stands after {@code demand}. One that is wrong is reported, and gives nothing. */
record Laws(Findings findings, Evaluator evaluator) {
    private static final List<String> KEYWORDS =
            Arrays.stream(LawKind.values()).map(LawKind::keyword).toList();
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");
    /** A normal law is below zero 1% of the time when its mean is this many sds. */
    private static final double ONE_PERCENT_TAIL = 2.3263478740408408;

    private static final double ROUNDING = 1e-9;
    private static final double MOST_RESCALING = 0.02;

    Optional<Distribution> resolve(Law law) {
        if (!(law instanceof Call call)) {
            double value = evaluator.quantity((Expression) law, "The demand");
            return Double.isNaN(value) ? Optional.empty() : Optional.of(Distributions.constant(value));
        }
        Optional<LawKind> known = LawKind.named(call.getName().getText());
        if (known.isEmpty()) {
            String advice = "Choose from " + Spelling.list(KEYWORDS, "and") + ".";
            findings.addUnknown(Code.UNKNOWN_DISTRIBUTION, call.getName(), "distribution", new Names(KEYWORDS), advice);
            return Optional.empty();
        }
        LawKind kind = known.get();
        return (kind == LawKind.DISCRETE ? pairs(call) : arguments(call, kind))
                .flatMap(arguments -> create(call, kind, arguments));
    }

    private Optional<Distribution> create(Call call, LawKind kind, Expression[] arguments) {
        double[] values = new double[arguments.length];
        int perName = arguments.length / kind.arguments().size();
        Arrays.setAll(
                values,
                at -> evaluator.quantity(
                        arguments[at], "The " + kind.arguments().get(at / perName)));
        if (Arrays.stream(values).anyMatch(Double::isNaN)
                || kind == LawKind.DISCRETE
                        && !checkSum(call, Arrays.stream(values).skip(perName).sum())) {
            return Optional.empty();
        }
        if (kind == LawKind.NORMAL && values[0] < ONE_PERCENT_TAIL * values[1]) {
            warnOfNegatives(call, values[0], values[1]);
        }
        try {
            return Optional.of(kind.create(values));
        } catch (IllegalArgumentException impossible) {
            List<String> given =
                    Arrays.stream(values).mapToObj(Spelling::number).toList();
            String message =
                    kind.keyword() + "(" + String.join(", ", given) + ") is impossible. " + impossible.getMessage();
            findings.add(Code.IMPOSSIBLE_DISTRIBUTION, call, message);
            return Optional.empty();
        }
    }

    /** Puts arguments by position and by name into the order of the signature. */
    private Optional<Expression[]> arguments(Call call, LawKind kind) {
        List<String> names = kind.arguments();
        Map<String, Expression> bound = new HashMap<>();
        for (int position = 0; position < call.getArguments().size(); position++) {
            Argument argument = call.getArguments().get(position);
            if (position >= names.size()) {
                return misuse(call, argument, "There are too many arguments.", kind);
            }
            String name = names.get(position);
            if (argument instanceof Pair pair) {
                if (!(pair.getKey() instanceof ParameterUse key)) {
                    return misuse(call, pair.getKey(), "Only an argument's name can stand before ':'.", kind);
                }
                name = key.getName().getText();
                if (!names.contains(name)) {
                    String advice = "Write " + kind.signature() + ".";
                    findings.addUnknown(
                            Code.DISTRIBUTION_ARGUMENTS, key.getName(), "argument", new Names(names), advice);
                    return Optional.empty();
                }
            }
            if (bound.containsKey(name)) {
                return misuse(call, argument, "The " + name + " is given twice.", kind);
            }
            bound.put(name, argument instanceof Pair pair ? pair.getValue() : (Expression) argument);
        }
        List<String> missing =
                names.stream().filter(name -> !bound.containsKey(name)).toList();
        if (!missing.isEmpty()) {
            return misuse(call, call, "This lacks the " + Spelling.list(missing, "and") + ".", kind);
        }
        return Optional.of(names.stream().map(bound::get).toArray(Expression[]::new));
    }

    /** All the values, then all the probabilities. */
    private Optional<Expression[]> pairs(Call call) {
        int count = call.getArguments().size();
        Expression[] arguments = new Expression[2 * count];
        for (int position = 0; position < count; position++) {
            Argument argument = call.getArguments().get(position);
            if (!(argument instanceof Pair pair)) {
                return misuse(call, argument, "This value has no probability.", LawKind.DISCRETE);
            }
            arguments[position] = pair.getKey();
            arguments[count + position] = pair.getValue();
        }
        return count == 0 ? misuse(call, call, "There are no values.", LawKind.DISCRETE) : Optional.of(arguments);
    }

    private Optional<Expression[]> misuse(Call call, Element culprit, String fault, LawKind kind) {
        Place whole = findings.place(call);
        boolean commas = whole.isInTable()
                || DECIMAL_COMMA
                        .matcher(findings.text())
                        .region(whole.offset(), whole.offset() + whole.length())
                        .find();
        String hint = commas ? ", with a decimal point in numbers." : ".";
        findings.add(Code.DISTRIBUTION_ARGUMENTS, culprit, fault + " Write " + kind.signature() + hint);
        return Optional.empty();
    }

    private boolean checkSum(Call call, double sum) {
        double off = Math.abs(sum - 1);
        String start = "The probabilities add up to " + Spelling.literal(sum);
        if (off > MOST_RESCALING + ROUNDING) {
            findings.add(Code.PROBABILITY_SUM, call, start + ", but have to add up to 1.");
            return false;
        }
        if (off > ROUNDING) {
            findings.add(
                    Code.PROBABILITIES_RESCALED,
                    call,
                    start + ", so they are rescaled to 1. Fractions such as 1/3 are exact.");
        }
        return true;
    }

    private void warnOfNegatives(Call call, double mean, double sd) {
        Distribution censored = Distributions.normal(mean, sd);
        String message = String.format(
                Locale.ROOT,
                "normal(%s, %s) is below zero %.1f%% of the time. That counts as zero, which raises the mean to %s. "
                        + "Use gamma for demand that is never negative.",
                Spelling.number(mean),
                Spelling.number(sd),
                100 * censored.cumulative(0),
                Spelling.number(censored.mean()));
        findings.add(Code.NEGATIVE_NORMAL, call, message);
    }
}
