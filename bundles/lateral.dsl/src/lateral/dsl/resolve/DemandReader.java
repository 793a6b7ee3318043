package lateral.dsl.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import lateral.dsl.Place;
import lateral.dsl.analysis.Trace;
import lateral.model.Argument;
import lateral.model.Call;
import lateral.model.Element;
import lateral.model.Expression;
import lateral.model.Law;
import lateral.model.Pair;
import lateral.model.ParameterUse;
import lateral.model.check.Code;
import lateral.model.check.DistributionKind;
import lateral.model.check.FunctionKind;
import lateral.model.check.Phrases;
import lateral.model.check.Subject;
import lateral.model.network.InvConstantDemand;
import lateral.model.network.InvDemand;
import lateral.model.network.InvDistribution;
import lateral.model.network.NetworkFactory;
import lateral.model.network.NetworkPackage.Literals;
import lateral.tables.Names;

/** Reads what stands after {@code demand}. If that is wrong in form, it is reported, and read as the constant NaN. */
record DemandReader(FindingLog findings, Evaluator evaluator, Trace trace) {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d,\\d");

    static InvDemand constant(double value) {
        InvConstantDemand constant = NetworkFactory.eINSTANCE.createInvConstantDemand();
        constant.setValue(value);
        return constant;
    }

    InvDemand read(Law law) {
        if (!(law instanceof Call call)
                || FunctionKind.named(call.getName().getText()).isPresent()) {
            return constant(evaluator.value((Expression) law));
        }
        Optional<DistributionKind> known = DistributionKind.named(call.getName().getText());
        if (known.isEmpty()) {
            List<String> keywords = DistributionKind.keywords();
            String advice = "Choose from " + Phrases.list(keywords, "and") + ".";
            findings.addUnknown(Code.UNKNOWN_DISTRIBUTION, call.getName(), "distribution", new Names(keywords), advice);
        }
        return known.flatMap(kind -> (kind == DistributionKind.DISCRETE ? pairs(call) : arguments(call, kind))
                        .map(arguments -> distribution(kind, arguments)))
                .orElseGet(() -> constant(Double.NaN));
    }

    private InvDemand distribution(DistributionKind kind, Expression[] arguments) {
        InvDistribution distribution = NetworkFactory.eINSTANCE.createInvDistribution();
        distribution.setKind(kind.keyword());
        for (int index = 0; index < arguments.length; index++) {
            distribution.getArguments().add(evaluator.value(arguments[index]));
            trace.put(
                    new Subject(distribution, Literals.INV_DISTRIBUTION__ARGUMENTS, index),
                    findings.origin(arguments[index]));
        }
        return distribution;
    }

    /** Puts arguments by position and by name into the order of the signature. */
    private Optional<Expression[]> arguments(Call call, DistributionKind kind) {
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
            return misuse(call, call, "This lacks the " + Phrases.list(missing, "and") + ".", kind);
        }
        return Optional.of(names.stream().map(bound::get).toArray(Expression[]::new));
    }

    /** Each value, followed by its probability. */
    private Optional<Expression[]> pairs(Call call) {
        int count = call.getArguments().size();
        Expression[] arguments = new Expression[2 * count];
        for (int position = 0; position < count; position++) {
            Argument argument = call.getArguments().get(position);
            if (!(argument instanceof Pair pair)) {
                return misuse(call, argument, "This value has no probability.", DistributionKind.DISCRETE);
            }
            arguments[2 * position] = pair.getKey();
            arguments[2 * position + 1] = pair.getValue();
        }
        return count == 0
                ? misuse(call, call, "There are no values.", DistributionKind.DISCRETE)
                : Optional.of(arguments);
    }

    private Optional<Expression[]> misuse(Call call, Element culprit, String fault, DistributionKind kind) {
        Place whole = findings.origin(call).place();
        boolean commas = whole.isInTable()
                || DECIMAL_COMMA
                        .matcher(findings.text())
                        .region(whole.offset(), whole.offset() + whole.length())
                        .find();
        String hint = commas ? ", with a decimal point in numbers." : ".";
        findings.add(Code.DISTRIBUTION_ARGUMENTS, culprit, fault + " Write " + kind.signature() + hint);
        return Optional.empty();
    }
}
