package lateral.ui.internal.worksheet;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.page.DataTable;
import lateral.report.worksheet.Worksheet;
import lateral.report.worksheet.WorksheetColumn;
import lateral.report.worksheet.WorksheetLine;
import lateral.report.worksheet.WorksheetQuery;
import lateral.report.worksheet.WorksheetRows;
import lateral.report.worksheet.WorksheetRows.WorksheetRow;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Look;
import lateral.ui.internal.ShownPage;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.sheet.SheetCanvas;
import lateral.ui.internal.sheet.SheetCanvas.CellIndex;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.ScrollBar;
import org.eclipse.swt.widgets.Text;

/** The worksheet: its tools, its grid, and below that the account of the selected line. */
public final class WorksheetPage implements ShownPage {

    public static final String TITLE = "Worksheet";

    private static final int LEAST_HEIGHT_FOR_BOTH = 400;

    /** The ways by which its content leaves the workbench. */
    public record Outlets(Consumer<DataTable> export, Consumer<Table> copy) {}

    private final Look look;
    private final Worksheet sheet;
    private final WorksheetSession session;
    private final WorksheetQuery query;
    private final Outlets outlets;
    private final Composite frame;
    private final Text find;
    private final Button exceptions;
    private final Label complaint;
    private final SashForm halves;
    private final SheetCanvas canvas;
    private final LineDetails details;
    private final Label summary;
    private WorksheetRows rows;
    private Optional<CellInput> input = Optional.empty();

    /** @param front the summary, whose warnings hold for the worksheet too */
    public WorksheetPage(
            Composite parent,
            Look look,
            Worksheet sheet,
            Document.Page front,
            WorksheetSession session,
            Outlets outlets) {
        this.look = look;
        this.sheet = sheet;
        this.session = session;
        this.outlets = outlets;
        query = session.query;
        sheet.readAdjustments();
        rows = new WorksheetRows(sheet, query);
        frame = look.row(parent, 1);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        Composite top = look.row(frame, 1);
        GridLayoutFactory.fillDefaults().margins(Look.MARGIN, 3).spacing(0, 3).applyTo(top);
        Composite tools = look.toolBar(top);
        find = look.searchField(tools, "Find");
        exceptions = look.dress(new Button(tools, SWT.CHECK));
        addTools(tools);
        addWarning(top, front);
        complaint = slimNote(top, new Note(Note.Tone.ERROR, ""));
        halves = look.dress(new SashForm(frame, SWT.VERTICAL));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
        canvas = new SheetCanvas(
                halves, look, owner -> new WorksheetPainter(owner, look, sheet, query, () -> rows), this::showSelected);
        details = new LineDetails(halves, look);
        halves.setBackground(look.line);
        halves.setSashWidth(2);
        halves.setWeights(3, 2);
        Composite footer = look.row(frame, 1);
        footer.setBackground(look.card);
        GridLayoutFactory.fillDefaults().margins(Look.MARGIN, 3).applyTo(footer);
        summary = look.text(footer, "", look.plain, look.ink);
        listen();
        int row = session.selected.stream()
                .flatMapToInt(line -> rows.indexOf(line).stream())
                .findAny()
                .orElse(0);
        canvas.select(new CellIndex(row + 1, sheet.columns().indexOf(WorksheetColumn.ORDER)));
        showFigures();
    }

    private void addWarning(Composite top, Document.Page front) {
        List<Note> warnings = front.blocks().stream()
                .filter(Note.class::isInstance)
                .map(Note.class::cast)
                .filter(note -> note.tone() == Note.Tone.WARNING)
                .toList();
        if (!warnings.isEmpty()) {
            slimNote(
                    top,
                    new Note(
                            Note.Tone.WARNING,
                            warnings.get(0).text() + (warnings.size() > 1 ? " See also " + front.title() + "." : "")));
        }
    }

    private Label slimNote(Composite parent, Note note) {
        Label label = look.note(parent, note);
        ((GridLayout) label.getParent().getLayout()).marginHeight = 2;
        return label;
    }

    private void addTools(Composite tools) {
        find.setText(query.find);
        find.addListener(SWT.Modify, event -> {
            query.find = find.getText();
            query.exceptionsOnly &= query.find.isBlank();
            requery(1);
        });
        find.addListener(SWT.DefaultSelection, event -> setFocus());
        exceptions.setText("Exceptions only");
        exceptions.addListener(SWT.Selection, event -> {
            query.exceptionsOnly = exceptions.getSelection();
            requery(1);
        });
        List<WorksheetColumn> groups = WorksheetColumn.GROUPS.stream()
                .filter(sheet.columns()::contains)
                .toList();
        Combo grouping = look.dress(new Combo(tools, SWT.READ_ONLY));
        grouping.add("No groups");
        groups.forEach(column -> grouping.add("By " + column.title.toLowerCase(Locale.ROOT)));
        grouping.select(query.grouping.map(groups::indexOf).orElse(-1) + 1);
        grouping.addListener(SWT.Selection, event -> {
            query.grouping = Optional.of(grouping.getSelectionIndex())
                    .filter(index -> index > 0)
                    .map(index -> groups.get(index - 1));
            requery(1);
        });
        look.tool(
                tools,
                Icons.EXPORT,
                "Export Orders",
                "Save today's orders with your changes, as CSV or a workbook",
                () -> {
                    complain("");
                    input.ifPresent(CellInput::keep);
                    if (complaint.getText().isEmpty()) {
                        OrderExport.choose(sheet, rows.lines()).ifPresent(outlets.export);
                    }
                });
    }

    private void listen() {
        session.onChange = undone -> {
            if (!frame.isDisposed()) {
                sheet.readAdjustments();
                undone.stream()
                        .flatMapToInt(line -> rows.indexOf(line).stream())
                        .forEach(row -> canvas.select(
                                new CellIndex(row + 1, canvas.selected().column())));
                showFigures();
            }
        };
        frame.addListener(SWT.Resize, event -> explain());
        Listener onChoice = event -> {
            if ((event.keyCode & SWT.MODIFIER_MASK) == 0) {
                session.explains = event.keyCode != SWT.ESC;
                explain();
            }
        };
        canvas.control.addListener(SWT.KeyDown, onChoice);
        canvas.control.addListener(SWT.MouseUp, onChoice);
        canvas.control.addListener(SWT.KeyDown, this::onKey);
        canvas.control.addListener(
                SWT.MouseDown,
                event -> canvas.cellAt(event).filter(any -> event.button == 1).ifPresent(cell -> {
                    if (canvas.isOnStrip(event)) {
                        query.sortBy(column());
                        requery(1);
                    } else if (row().flatMap(WorksheetRow::line).isPresent() ? event.count == 2 : event.count == 1) {
                        open();
                    }
                }));
        for (ScrollBar bar : List.of(canvas.control.getVerticalBar(), canvas.control.getHorizontalBar())) {
            bar.addListener(SWT.Selection, event -> input.ifPresent(CellInput::keep));
        }
    }

    /** A low editor gives all its room to the lines until one is chosen, and again after Esc. */
    private void explain() {
        boolean shown = frame.getSize().y >= LEAST_HEIGHT_FOR_BOTH || session.explains && session.selected.isPresent();
        halves.setMaximizedControl(shown ? null : canvas.control);
    }

    private void onKey(Event key) {
        if (key.keyCode == SWT.F2 || key.character == SWT.CR) {
            open();
        } else if (key.character == SWT.DEL && takesText()) {
            setter().accept("");
        } else if (key.character > ' ' && takesText() && (key.stateMask & (SWT.MOD1 | SWT.MOD3)) != SWT.MOD1) {
            key.doit = false;
            edit(String.valueOf(key.character));
        }
    }

    private WorksheetColumn column() {
        return sheet.columns().get(canvas.selected().column());
    }

    /** Empty on the filters. */
    private Optional<WorksheetRow> row() {
        return Optional.of(canvas.selected().row()).filter(row -> row > 0).map(row -> rows.get(row - 1));
    }

    private boolean takesText() {
        return row().map(row -> row.line().isPresent() && column().isEditable()).orElse(true);
    }

    /** A group's lines, or a cell's text. */
    private void open() {
        Optional<String> group = row().flatMap(WorksheetRow::group);
        if (group.isPresent()) {
            query.toggle(group.get());
            requery(canvas.selected().row());
        } else if (takesText()) {
            edit(shownText()).field.selectAll();
        }
    }

    private String shownText() {
        return row().map(row -> rows.cell(row, column()).text()).orElse(query.filters.getOrDefault(column(), ""));
    }

    /** A filter works as it is typed. A figure that is left as it was shown is no change. */
    private CellInput edit(String start) {
        input.ifPresent(CellInput::keep);
        String before = shownText();
        Consumer<String> setter = setter();
        boolean filters = row().isEmpty();
        CellInput opened = new CellInput(
                canvas,
                look,
                start,
                typed -> Stream.of(typed)
                        .filter(text -> !filters && !text.equals(before))
                        .forEach(setter),
                () -> Stream.of(before).filter(any -> filters).forEach(setter));
        if (filters) {
            opened.field.addListener(SWT.Modify, event -> setter.accept(opened.field.getText()));
            setter.accept(start);
        }
        input = Optional.of(opened);
        return opened;
    }

    /** For the cell that is selected now, wherever the selection has gone when it is called. */
    private Consumer<String> setter() {
        WorksheetColumn column = column();
        Optional<WorksheetLine> line = row().flatMap(WorksheetRow::line);
        return typed -> {
            try {
                if (line.isPresent()) {
                    session.change(sheet, line.get(), column, typed);
                } else {
                    query.filters.put(column, typed.strip());
                    requery(0);
                }
            } catch (IOException e) {
                complain("Nothing was changed. " + e.getMessage());
            }
        };
    }

    private void requery(int selectedRow) {
        rows = new WorksheetRows(sheet, query);
        canvas.select(new CellIndex(selectedRow, canvas.selected().column()));
        showFigures();
        explain();
    }

    private void showFigures() {
        exceptions.setSelection(query.exceptionsOnly);
        summary.setText(Workbench.literal(rows.summary()));
        summary.requestLayout();
        canvas.refresh();
        showSelected();
    }

    private void showSelected() {
        session.selected = row().flatMap(WorksheetRow::line);
        details.show(session.selected);
        complain(sheet.problem());
    }

    private void complain(String text) {
        complaint.setText(Workbench.literal(text));
        Look.setShown(complaint.getParent(), !text.isEmpty());
    }

    @Override
    public Control control() {
        return frame;
    }

    @Override
    public void reveal(int section) {
        // It has no sections.
    }

    @Override
    public void copy() {
        outlets.copy.accept(rows.table());
    }

    @Override
    public void find() {
        find.setFocus();
        find.selectAll();
    }

    @Override
    public boolean setFocus() {
        return canvas.control.forceFocus();
    }
}
