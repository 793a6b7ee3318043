package lateral.ui.internal.worksheet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.report.page.DataTable;
import lateral.report.worksheet.Worksheet;
import lateral.report.worksheet.WorksheetLine;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;

/** Asks before orders leave that are only some of all, or that are in doubt. */
final class OrderExport {

    private OrderExport() {}

    /** Empty if the planner cancels. */
    static Optional<DataTable> choose(Worksheet sheet, List<WorksheetLine> shown) {
        long all = Worksheet.countOrders(sheet.lines());
        long some = Worksheet.countOrders(shown);
        List<String> remarks = new ArrayList<>(sheet.doubts());
        Map<String, List<WorksheetLine>> choices = new LinkedHashMap<>();
        choices.put(String.format(Locale.ROOT, "Export All %,d", all), some == all && some > 0 ? shown : sheet.lines());
        if (some < all) {
            remarks.add(0, String.format(Locale.ROOT, "The lines on show have %,d of the %,d orders.", some, all));
        }
        if (some < all && some > 0) {
            choices.put(String.format(Locale.ROOT, "Export the %,d on Show", some), shown);
        }
        String[] buttons = Stream.concat(choices.keySet().stream(), Stream.of(IDialogConstants.CANCEL_LABEL))
                .toArray(String[]::new);
        int pressed = remarks.isEmpty()
                ? 0
                : new MessageDialog(
                                Workbench.shell(),
                                "Export Orders",
                                null,
                                Workbench.literal(String.join("\n", remarks)),
                                MessageDialog.QUESTION,
                                0,
                                buttons)
                        .open();
        return choices.values().stream()
                .skip(pressed < 0 ? choices.size() : pressed)
                .findFirst()
                .map(sheet::orders);
    }
}
