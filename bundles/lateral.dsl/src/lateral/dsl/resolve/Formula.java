package lateral.dsl.resolve;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import lateral.model.Operator;

/** A compiled expression: a function of the distance, and what is known of its shape. */
record Formula(Shape shape, DoubleUnaryOperator function) {
    enum Shape {
        CONSTANT,
        LINEAR,
        CURVED
    }

    /** More than any distance on Earth. */
    private static final double FURTHEST_KM = 20_100;

    static final Formula DISTANCE = new Formula(Shape.LINEAR, distance -> distance);
    /** Stands for an expression whose fault has been reported. */
    static final Formula BROKEN = constant(Double.NaN);

    static Formula constant(double value) {
        // Adding zero turns −0 into 0.
        return new Formula(Shape.CONSTANT, distance -> value + 0.0);
    }

    /** @param operators one fewer than the operands, to be applied from left to right */
    static Formula chain(List<Formula> operands, List<Operator> operators) {
        Formula[] terms = operands.toArray(Formula[]::new);
        Operator[] steps = operators.toArray(Operator[]::new);
        Shape shape = terms[0].shape;
        for (int step = 0; step < steps.length; step++) {
            shape = combine(shape, steps[step], terms[step + 1].shape);
        }
        return of(shape, distance -> {
            double value = terms[0].at(distance);
            for (int step = 0; step < steps.length; step++) {
                value = apply(value, steps[step], terms[step + 1].at(distance));
            }
            return value;
        });
    }

    Formula negated() {
        return of(shape, distance -> -at(distance));
    }

    double at(double distance) {
        return function.applyAsDouble(distance);
    }

    boolean isConstant() {
        return shape == Shape.CONSTANT;
    }

    /** Whether it is a + b · distance with a, b ≥ 0. Such costs inherit the triangle inequality from the distance. */
    boolean isMetric() {
        return shape != Shape.CURVED && at(0) >= 0 && at(FURTHEST_KM) >= at(0);
    }

    private static Formula of(Shape shape, DoubleUnaryOperator function) {
        return shape == Shape.CONSTANT ? constant(function.applyAsDouble(0)) : new Formula(shape, function);
    }

    private static Shape combine(Shape left, Operator operator, Shape right) {
        boolean curved = right != Shape.CONSTANT
                && (operator == Operator.DIVIDE || operator == Operator.MULTIPLY && left != Shape.CONSTANT);
        return curved ? Shape.CURVED : left.compareTo(right) > 0 ? left : right;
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
