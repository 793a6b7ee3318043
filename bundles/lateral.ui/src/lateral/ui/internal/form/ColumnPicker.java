package lateral.ui.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lateral.tables.InspectedSheet;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.ListSelectionDialog;

/** Picks the column for one purpose, or the several that make up a key. */
public final class ColumnPicker {
    /** A sheet that is wider has its warehouses or periods across the top, and its keys at the left. */
    private static final int MOST_OFFERED = 200;

    private static final String SEVERAL = "Several columns...";

    private final Combo combo;
    private final boolean joins;
    private final List<List<String>> choices = new ArrayList<>();
    private List<String> headers = List.of();
    private List<String> picked = List.of();
    private String none = "";

    /** @param joins whether several columns may be picked */
    public ColumnPicker(Composite parent, String label, boolean joins, Runnable onPick) {
        this.joins = joins;
        Fields.label(parent, label);
        combo = Fields.choice(parent, List.of());
        combo.addListener(SWT.Selection, event -> {
            List<String> before = picked;
            int index = combo.getSelectionIndex();
            pick(index < choices.size() ? choices.get(index) : askForSeveral());
            if (!picked.equals(before)) {
                onPick.run();
            }
        });
    }

    /** The columns that a model can name. */
    public static List<String> headersOf(InspectedSheet sheet) {
        return IntStream.range(0, sheet.columnCount())
                .mapToObj(sheet::header)
                .filter(header -> !header.isEmpty())
                .distinct()
                .limit(MOST_OFFERED)
                .toList();
    }

    /** @param meaning what it means to pick no column */
    public void offer(List<String> available, String meaning, boolean enabled) {
        headers = available;
        none = meaning;
        combo.setEnabled(enabled);
        pick(enabled ? picked : List.of());
    }

    public void pick(List<String> columns) {
        picked = columns;
        choices.clear();
        choices.add(List.of());
        headers.forEach(header -> choices.add(List.of(header)));
        if (!choices.contains(columns)) {
            choices.add(1, columns);
        }
        List<String> items = new ArrayList<>(choices.stream()
                .map(choice -> choice.isEmpty() ? none : String.join(" + ", choice))
                .toList());
        if (joins && headers.size() > 1) {
            items.add(SEVERAL);
        }
        if (!items.equals(List.of(combo.getItems()))) {
            combo.setItems(items.toArray(String[]::new));
        }
        combo.select(choices.indexOf(columns));
    }

    public List<String> picked() {
        return picked;
    }

    private List<String> askForSeveral() {
        ListSelectionDialog dialog = ListSelectionDialog.of(headers)
                .title("Several Columns")
                .message("Their cells are joined, as a year and a week make one period.")
                .preselect(picked.toArray())
                .create(combo.getShell());
        return dialog.open() == Window.OK
                ? Arrays.stream(dialog.getResult()).map(String::valueOf).toList()
                : picked;
    }
}
