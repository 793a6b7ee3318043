package lateral.report;

import lateral.core.Progress;
import lateral.report.document.Document;
import lateral.report.document.Note;
import lateral.report.document.Table;
import lateral.report.internal.Csv;
import lateral.report.internal.Documents;
import lateral.report.internal.Exactness;
import lateral.report.internal.Numbers;
import lateral.run.Result;

/** What a front end needs to show a result in its own way. */
public final class Reports {
    private Reports() {}

    public static Document document(Result result) {
        return Documents.whole(result);
    }

    /** The one sentence on how exact the answer is. */
    public static Note exactness(Result result) {
        return Exactness.of(result);
    }

    /** A line on a run that is under way, from what its {@link Progress} was told. */
    public static String progress(String phase, double bestCost, double gap) {
        return phase
                + (Double.isFinite(bestCost) ? ", best cost " + Numbers.cost(bestCost) : "")
                + (Double.isFinite(gap) ? ", gap " + Numbers.margin(gap) : "");
    }

    /** With unrounded numbers and without the total. Names that a spreadsheet would take for formulas stay text. */
    public static String csv(Table table) {
        return Csv.of(table, ',');
    }

    /** As {@link #csv}, in the form that spreadsheets expect on the clipboard. */
    public static String tabSeparated(Table table) {
        return Csv.of(table, '\t');
    }
}
