package lateral.report.worksheet;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** How the planner looks at a worksheet. It outlasts a run, so that the next result is shown in the same way. */
public final class WorksheetQuery {

    /** What is typed above each column. */
    public final Map<WorksheetColumn, String> filters = new EnumMap<>(WorksheetColumn.class);

    /** Words that a line's names or exceptions must hold. */
    public String find = "";

    public boolean exceptionsOnly = true;
    public Optional<WorksheetColumn> grouping = Optional.empty();

    /** The names of the groups whose lines are shown. */
    final Set<String> opened = new HashSet<>();

    private Optional<WorksheetColumn> sorting = Optional.empty();
    private boolean descending;

    /** Numbers start with the largest and names with A; the same column again turns the order round. */
    public void sortBy(WorksheetColumn column) {
        descending = sorting.equals(Optional.of(column)) ? !descending : column.isNumeric();
        sorting = Optional.of(column);
    }

    /** Empty while the most at stake come first. */
    public Optional<WorksheetColumn> sorting() {
        return sorting;
    }

    public boolean isDescending() {
        return descending;
    }

    /** Opens a group, or closes it. */
    public void toggle(String group) {
        if (!opened.remove(group)) {
            opened.add(group);
        }
    }
}
