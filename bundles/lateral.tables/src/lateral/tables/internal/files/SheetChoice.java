package lateral.tables.internal.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import lateral.tables.Names;
import lateral.tables.TableProblem.Severity;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.Wildcards;
import lateral.tables.internal.Words;
import lateral.tables.internal.grid.Grid;
import lateral.tables.internal.grid.Vocabulary;

/** Picks among the sheets of a workbook, or the files of an archive. */
record SheetChoice(List<SheetSource> sheets, Vocabulary vocabulary, Problems problems) {
    List<SheetSource> choose(Optional<String> name) throws IOException {
        if (name.isEmpty()) {
            return List.of(sheets.size() == 1 ? sheets.get(0) : best());
        }
        List<String> names = sheets.stream().map(SheetSource::name).toList();
        List<SheetSource> named = Wildcards.occurIn(name.get())
                ? sheets.stream()
                        .filter(sheet -> sheet.visible() && Wildcards.match(name.get(), sheet.name()))
                        .toList()
                : new Names(names)
                        .find(name.get()).stream().mapToObj(sheets::get).toList();
        if (named.isEmpty()) {
            throw new TableRefusal(
                    TableCode.TABLE_SHEET,
                    "The file has no sheet " + Words.quote(name.get()) + ". Name one of " + Words.list(names) + ".");
        }
        return named;
    }

    /** The first of the visible sheets whose header fits best, so that a cover sheet does no harm. */
    private SheetSource best() throws IOException {
        SheetSource best = sheets.get(0);
        int bestScore = -1;
        Optional<String> rival = Optional.empty();
        for (SheetSource sheet : sheets) {
            int score = sheet.visible() ? score(sheet) : -1;
            if (2 * Math.min(score, bestScore) > Math.max(score, bestScore)) {
                rival = Optional.of((score > bestScore ? best : sheet).name());
            } else if (score > bestScore) {
                rival = Optional.empty();
            }
            if (score > bestScore) {
                best = sheet;
                bestScore = score;
            }
        }
        String chosen = Words.quote(best.name());
        rival.ifPresent(other -> problems.add(
                TableCode.TABLE_SHEET,
                Severity.WARNING,
                Optional.empty(),
                () -> "The sheet " + chosen + " was read, but " + Words.quote(other) + " could be meant too."
                        + " Name the sheet in the model, or write (sheet: \"*\") to read them as one."));
        return best;
    }

    private int score(SheetSource sheet) throws IOException {
        try {
            Grid start = sheet.reader().read(Vocabulary.SEARCHED_ROWS, problems.muted());
            return start.rowCount() == 0 ? -1 : vocabulary.score(start.row(start.findHeader(vocabulary)));
        } catch (TableRefusal noTable) {
            // Such as the read-me file of an archive. If it is chosen all the same, it is refused then.
            return -1;
        }
    }
}
