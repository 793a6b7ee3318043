package lateral.report.document;

import java.util.List;

/** The few figures that matter most, to be shown large and side by side. */
public record Headlines(List<Figure> figures) implements Block {

    public Headlines {
        figures = List.copyOf(figures);
    }

    /** Such as "Expected cost", "1,280.43" and "per period". */
    public record Figure(String label, Cell value, String remark) {}
}
