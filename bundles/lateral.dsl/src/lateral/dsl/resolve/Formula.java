package lateral.dsl.resolve;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lateral.model.Operator;
import lateral.model.check.FunctionKind;

/** A compiled expression: a function of the distance, and what is known of its curvature. */
record Formula(Curvature curvature, DoubleUnaryOperator function) {
    enum Curvature {
        CONSTANT,
        LINEAR,
        CURVED
    }

    /** More than any distance on Earth. */
    private static final double FURTHEST_KM = 20_100;

    static final Formula DISTANCE = new Formula(Curvature.LINEAR, distance -> distance);
    /** Stands for an expression whose fault has been reported. */
    static final Formula BROKEN = constant(Double.NaN);

    static Formula constant(double value) {
        // Adding zero turns −0 into 0.
        return new Formula(Curvature.CONSTANT, distance -> value + 0.0);
    }

    /** @param operators one fewer than the operands, to be applied from left to right */
    static Formula chain(List<Formula> operands, List<Operator> operators) {
        Formula[] terms = operands.toArray(Formula[]::new);
        Operator[] steps = operators.toArray(Operator[]::new);
        Curvature curvature = terms[0].curvature;
        for (int step = 0; step < steps.length; step++) {
            curvature = combine(curvature, steps[step], terms[step + 1].curvature);
        }
        return of(curvature, distance -> {
            double value = terms[0].at(distance);
            for (int step = 0; step < steps.length; step++) {
                value = apply(value, steps[step], terms[step + 1].at(distance));
            }
            return value;
        });
    }

    static Formula call(FunctionKind kind, List<Formula> arguments) {
        return of(
                arguments.stream().allMatch(Formula::isConstant) ? Curvature.CONSTANT : Curvature.CURVED,
                distance -> kind.apply(arguments.stream()
                        .mapToDouble(argument -> argument.at(distance))
                        .toArray()));
    }

    Formula negated() {
        return of(curvature, distance -> -at(distance));
    }

    double at(double distance) {
        return function.applyAsDouble(distance);
    }

    boolean isConstant() {
        return curvature == Curvature.CONSTANT;
    }

    /** Whether it is a + b · distance with a, b ≥ 0. Such costs inherit the triangle inequality from the distance. */
    boolean isMetric() {
        return curvature != Curvature.CURVED && at(0) >= 0 && at(FURTHEST_KM) >= at(0);
    }

    private static Formula of(Curvature curvature, DoubleUnaryOperator function) {
        return curvature == Curvature.CONSTANT ? constant(function.applyAsDouble(0)) : new Formula(curvature, function);
    }

    private static Curvature combine(Curvature left, Operator operator, Curvature right) {
        boolean curved = right != Curvature.CONSTANT
                && (operator == Operator.DIVIDE || operator == Operator.MULTIPLY && left != Curvature.CONSTANT);
        return curved ? Curvature.CURVED : left.compareTo(right) > 0 ? left : right;
    }

    private static double apply(double left, Operator operator, double right) {
        return switch (operator) {
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> right == 0 ? Double.NaN : left / right;
        };
    }
}
