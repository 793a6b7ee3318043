package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.model.Call;
import lateral.model.Chain;
import lateral.model.Expression;
import lateral.model.Literal;
import lateral.model.Name;
import lateral.model.Negation;
import lateral.model.Operator;
import lateral.model.ParameterUse;
import lateral.model.Parentheses;
import lateral.model.Step;
import lateral.model.check.Amounts;
import lateral.model.check.Code;
import lateral.model.check.DistributionKind;
import lateral.model.check.FunctionKind;
import lateral.model.check.Phrases;
import lateral.tables.Names;

/** Works out expressions. One that is wrong is reported once and gives NaN, which those that use it pass on quietly. */
final class Evaluator {
    private final FindingLog findings;
    private final Map<String, Double> parameters;
    private final Names parameterNames;

    /** @param parameters has every name from the start; a value has to be there before it is used */
    Evaluator(FindingLog findings, Map<String, Double> parameters) {
        this.findings = findings;
        this.parameters = parameters;
        parameterNames = new Names(List.copyOf(parameters.keySet()));
    }

    boolean knows(String parameter) {
        return parameters.containsKey(parameter);
    }

    double value(Expression expression) {
        return compile(expression, false).at(0);
    }

    /** As {@link #value}, for one that cannot be negative. */
    double quantity(Expression expression, String what) {
        double value = value(expression);
        findings.checkAmount(value, expression, what);
        return Amounts.isValid(value) ? value : Double.NaN;
    }

    /** The cost or a term of a route, which may depend on the distance. */
    Formula cost(Expression expression) {
        return compile(expression, true);
    }

    private Formula compile(Expression expression, boolean onRoute) {
        Formula formula;
        if (expression instanceof Literal literal) {
            formula = Formula.constant(literal.getValue());
            if (Double.isNaN(literal.getValue())) {
                findings.add(Code.OUT_OF_RANGE, literal, "This is not a number.");
            }
        } else if (expression instanceof ParameterUse use) {
            formula = parameter(use.getName());
        } else if (expression instanceof Parentheses parentheses) {
            formula = compile(parentheses.getInner(), onRoute);
        } else if (expression instanceof Negation negation) {
            formula = compile(negation.getOperand(), onRoute).negated();
        } else if (expression instanceof Chain chain) {
            formula = chain(chain, onRoute);
        } else if (expression instanceof Call call) {
            formula = call(call, onRoute);
        } else if (onRoute) {
            formula = Formula.DISTANCE;
        } else {
            findings.add(
                    Code.MISPLACED_DISTANCE,
                    expression,
                    "'distance' can only be used in the cost, charge or limit of a route.");
            formula = Formula.BROKEN;
        }
        if (formula.isConstant() && Math.abs(formula.at(0)) > Amounts.LARGEST) {
            findings.add(Code.OUT_OF_RANGE, expression, "This number" + Amounts.TOO_LARGE);
            return Formula.BROKEN;
        }
        return formula;
    }

    private Formula parameter(Name name) {
        if (parameters.containsKey(name.getText())) {
            return Formula.constant(parameters.get(name.getText()));
        }
        String advice = DistributionKind.named(name.getText())
                .map(kind -> "For the distribution, write " + kind.signature() + ".")
                .orElse("Declare it with 'param'.");
        findings.addUnknown(Code.UNKNOWN_PARAMETER, name, "parameter", parameterNames, advice);
        return Formula.BROKEN;
    }

    private Formula call(Call call, boolean onRoute) {
        String name = call.getName().getText();
        Optional<FunctionKind> known = FunctionKind.named(name);
        if (known.isEmpty()) {
            String advice = DistributionKind.named(name).isPresent()
                    ? "A distribution can only stand alone, after 'demand' or 'leadtime'."
                    : "Choose from " + Phrases.list(FunctionKind.keywords(), "and") + ", or write * to multiply.";
            findings.addUnknown(
                    Code.UNKNOWN_FUNCTION, call.getName(), "function", new Names(FunctionKind.keywords()), advice);
            return Formula.BROKEN;
        }
        if (!known.get().takes(call.getArguments().size())
                || !call.getArguments().stream().allMatch(Expression.class::isInstance)) {
            findings.add(
                    Code.FUNCTION_ARGUMENTS,
                    call,
                    "These arguments do not fit. Write " + known.get().signature()
                            + ", with a decimal point in numbers.");
            return Formula.BROKEN;
        }
        List<Formula> arguments = call.getArguments().stream()
                .map(argument -> compile((Expression) argument, onRoute))
                .toList();
        return areSound(arguments) ? Formula.call(known.get(), arguments) : Formula.BROKEN;
    }

    private static boolean areSound(List<Formula> operands) {
        return operands.stream().noneMatch(operand -> operand.isConstant() && Double.isNaN(operand.at(0)));
    }

    private Formula chain(Chain chain, boolean onRoute) {
        List<Formula> operands = new ArrayList<>(List.of(compile(chain.getFirst(), onRoute)));
        List<Operator> operators = new ArrayList<>();
        for (Step step : chain.getSteps()) {
            Formula operand = compile(step.getOperand(), onRoute);
            if (step.getOperator() == Operator.DIVIDE && operand.isConstant() && operand.at(0) == 0) {
                findings.add(Code.DIVISION_BY_ZERO, step.getOperand(), "This is 0, so nothing can be divided by it.");
                operand = Formula.BROKEN;
            }
            operands.add(operand);
            operators.add(step.getOperator());
        }
        return areSound(operands) ? Formula.chain(operands, operators) : Formula.BROKEN;
    }
}
