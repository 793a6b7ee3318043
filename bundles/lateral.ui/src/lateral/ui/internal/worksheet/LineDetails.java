package lateral.ui.internal.worksheet;

import java.util.List;
import java.util.Optional;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.worksheet.LineAccount;
import lateral.report.worksheet.WorksheetLine;
import lateral.ui.internal.Look;
import lateral.ui.internal.PictureCanvas;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** Why the selected line is as it is, in words and beside them as a chart. */
final class LineDetails {

    private final Look look;
    private final StyledText words;
    private final PictureCanvas chart;

    LineDetails(Composite parent, Look look) {
        this.look = look;
        Composite frame = look.row(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .extendedMargins(Look.MARGIN, 0, 4, 0)
                .applyTo(frame);
        words = look.dress(new StyledText(frame, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        words.setAlwaysShowScrollBars(false);
        words.setCaret(null);
        words.setFont(look.plain);
        words.setLineSpacing(3);
        chart = new PictureCanvas(frame, look);
        GridDataFactory fill = GridDataFactory.fillDefaults().grab(true, true).hint(1, 1);
        fill.applyTo(words);
        fill.applyTo(chart.control());
    }

    void show(Optional<WorksheetLine> line) {
        words.setText("");
        Optional<LineAccount> account = line.map(LineAccount::new);
        account.map(LineAccount::notes)
                .orElse(List.of(new Note(
                        Note.Tone.PLAIN,
                        "Select a line to see why it is so. Type over its order or forecast to change that.")))
                .forEach(this::add);
        Optional<Picture> picture = account.flatMap(LineAccount::chart);
        picture.ifPresent(chart::show);
        chart.control().setVisible(picture.isPresent());
    }

    private void add(Note note) {
        words.append(words.getCharCount() > 0 ? "\n" : "");
        int start = words.getCharCount();
        words.append(note.text());
        if (note.tone() != Note.Tone.PLAIN) {
            words.setStyleRange(new StyleRange(
                    start,
                    note.text().length(),
                    null,
                    look.tint(note.tone() == Note.Tone.ASSURANCE ? look.accent : look.colourOf(note.tone()), 0.18)));
        }
    }
}
