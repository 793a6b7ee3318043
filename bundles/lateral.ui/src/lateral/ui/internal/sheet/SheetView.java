package lateral.ui.internal.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;
import lateral.run.ModelDraft;
import lateral.tables.InspectedSheet;
import lateral.tables.InspectedSheet.CellMark;
import lateral.tables.TableProblem.Severity;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.sheet.SheetCanvas.CellIndex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** One sheet, and below it what there is to say about the selected cell and the way to the next one of note. */
public final class SheetView {
    private static final int LONGEST_QUOTE = 200;

    /** A larger sheet is searched only on Enter. */
    private static final int MOST_CELLS_WHILE_TYPING = 500_000;

    private final InspectedSheet sheet;
    private final SheetCanvas canvas;
    private final Label status;
    private final Text find;

    /** Fills what is left of a parent with a grid layout. */
    public SheetView(Composite parent, Look look, InspectedSheet sheet) {
        this.sheet = sheet;
        canvas = new SheetCanvas(
                parent, look, owner -> new SheetPainter(owner, look, sheet, this::describe), this::showStatus);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control);
        Composite footer = look.row(parent, 1);
        footer.setBackground(look.card);
        GridLayoutFactory.fillDefaults().margins(12, 5).spacing(0, 2).applyTo(footer);
        status = look.text(footer, "", look.plain, look.ink);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(status);
        Composite totals = look.row(footer, 2);
        look.text(
                totals,
                count(sheet.rowCount() - sheet.headerRow() - 1, "row") + " below the header, "
                        + count(sheet.columnCount(), "column"),
                look.plain,
                look.muted);
        Composite tools = look.toolBar(totals);
        find = look.searchField(tools, "Find");
        if ((long) sheet.rowCount() * sheet.columnCount() <= MOST_CELLS_WHILE_TYPING) {
            find.addListener(SWT.Modify, event -> find(0));
        }
        find.addListener(SWT.DefaultSelection, event -> find(1));
        find.addListener(SWT.Traverse, event -> {
            event.doit &= event.detail != SWT.TRAVERSE_RETURN;
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                setFocus();
            }
        });
        addTours(tools, look);
        showStatus();
    }

    /** What a column is read as, in the planner's words. Empty until the sheet has been read. */
    public static String useOf(InspectedSheet sheet, int column) {
        return sheet.use(column)
                .map(use -> switch (use) {
                    case "where" -> "filter";
                    case ModelDraft.SUMMED -> "added up";
                    default -> use;
                })
                .orElse(
                        sheet.whyColumnIsPassedOver(column).isPresent()
                                ? "left out"
                                : sheet.isRead() ? "not used" : "");
    }

    public InspectedSheet sheet() {
        return sheet;
    }

    public int selectedLine() {
        return sheet.line(canvas.selected().row());
    }

    public String selectedText() {
        return sheet.text(canvas.selected().row(), canvas.selected().column());
    }

    public void select(int row, int column) {
        canvas.jumpTo(new CellIndex(row, column));
    }

    public void selectColumn(int column) {
        canvas.select(new CellIndex(canvas.selected().row(), column));
    }

    /** Takes over the place of the view that showed an earlier reading. Call it once this one is laid out. */
    public void resume(SheetView earlier) {
        if (earlier.sheet.name().equals(sheet.name())) {
            canvas.resume(earlier.canvas);
            showStatus();
        }
    }

    public void setFocus() {
        canvas.control.setFocus();
    }

    public void startFinding() {
        find.setFocus();
        find.selectAll();
    }

    /** Goes to the first cell that holds the text, from so many after the selected one on, and round at the end. */
    private void find(int skipped) {
        String wanted = find.getText().strip().toLowerCase(Locale.ROOT);
        int width = sheet.columnCount();
        long cells = (long) sheet.rowCount() * width;
        long start = (long) canvas.selected().row() * width + canvas.selected().column() + skipped;
        LongStream.range(start, start + cells)
                .mapToObj(place -> new CellIndex((int) (place % cells / width), (int) (place % width)))
                .filter(cell -> sheet.text(cell.row(), cell.column())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
                .findFirst()
                .ifPresentOrElse(
                        canvas::jumpTo,
                        () -> status.setText(Workbench.literal(
                                "No cell holds '" + find.getText().strip() + "'.")));
    }

    private void addTours(Composite tools, Look look) {
        addTour(tools, look, Severity.ERROR, Icons.ERROR, "error");
        addTour(tools, look, Severity.WARNING, Icons.WARNING, "warning");
        addTour(tools, look, Severity.INFO, Icons.NOTE, "note");
        if (sheet.rowsPassedOver() > 0) {
            look.tool(
                    tools,
                    Icons.PASSED_OVER,
                    count(sheet.rowsPassedOver(), "row") + " passed over",
                    "Go to the next",
                    () -> sheet.nextPassedOver(canvas.selected().row()).ifPresent(row -> visit(row, 0)));
        }
    }

    private void addTour(Composite tools, Look look, Severity severity, Icons icon, String noun) {
        List<CellMark> marks = sheet.marks().stream()
                .filter(mark -> mark.severity() == severity)
                .toList();
        if (marks.isEmpty()) {
            return;
        }
        String more = sheet.marks().size() == InspectedSheet.MOST_MARKS ? " or more" : "";
        look.tool(tools, icon, count(marks.size(), noun) + more, "Go to the next", () -> {
            CellIndex from = canvas.selected();
            CellMark next = marks.stream()
                    .filter(mark ->
                            mark.row() > from.row() || mark.row() == from.row() && mark.column() > from.column())
                    .findFirst()
                    .orElse(marks.get(0));
            visit(next.row(), next.column());
        });
    }

    private void visit(int row, int column) {
        select(row, column);
        setFocus();
    }

    private void showStatus() {
        status.setText(Workbench.literal(describe(canvas.selected())));
        status.getParent().getParent().layout(true, true);
    }

    private String describe(CellIndex cell) {
        String header = sheet.header(cell.column());
        String text = sheet.text(cell.row(), cell.column());
        List<String> lines = new ArrayList<>();
        lines.add((sheet.name().isEmpty() ? "Line " : "Row ") + sheet.line(cell.row())
                + (header.isEmpty() || cell.row() <= sheet.headerRow()
                        ? ", column " + (cell.column() + 1)
                        : ", under " + shortened(header))
                + ":  " + (text.isEmpty() ? "(empty)" : shortened(text)));
        sheet.whyRowIsPassedOver(cell.row())
                .or(() -> sheet.whyColumnIsPassedOver(cell.column()))
                .ifPresent(lines::add);
        // A column's header can collect a remark from each of a catalogue's products.
        List<CellMark> marks = sheet.marks(cell.row(), cell.column());
        marks.stream().limit(2).map(CellMark::message).forEach(lines::add);
        if (marks.size() > 2) {
            lines.add("The cell has " + count(marks.size() - 2, "more remark") + ".");
        }
        return String.join("\n", lines.stream().distinct().toList());
    }

    private static String shortened(String text) {
        return (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text).replaceAll("\\R", " ");
    }

    private static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
