package lateral.core.demand;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;

/** The law of a history's column. Finding it takes a sort, which is put off, since most columns are only read row by row. */
final class Frequencies implements Distribution {
    private final double[] column;
    /** Threads that race for it make equal ones, and its fields are final. */
    private @Nullable Finite law;

    Frequencies(double[] column) {
        this.column = column;
    }

    private Finite law() {
        Finite known = law;
        if (known == null) {
            double[] weights = new double[column.length];
            Arrays.fill(weights, 1);
            known = new Finite(column, weights);
            law = known;
        }
        return known;
    }

    @Override
    public double mean() {
        return law().mean();
    }

    @Override
    public double standardDeviation() {
        return law().standardDeviation();
    }

    @Override
    public double cumulative(double level) {
        return law().cumulative(level);
    }

    @Override
    public double quantile(double probability) {
        return law().quantile(probability);
    }

    @Override
    public double atNormalScore(double score) {
        return law().atNormalScore(score);
    }

    @Override
    public double expectedShortfall(double level) {
        return law().expectedShortfall(level);
    }

    @Override
    public boolean isDiscrete() {
        return true;
    }

    @Override
    public Optional<Outcomes> outcomes(int limit) {
        return law().outcomes(limit);
    }
}
