package lateral.ui.internal.form;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.ui.internal.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;

/** The statements of the model that will be written. Its comments are left out, since the fields say the same. */
public final class ModelPreview {
    private static final int MARGIN = 10;

    /** Quoted text is matched too, so that nothing within it is taken for a comment. */
    private static final Pattern COMMENT = Pattern.compile("(?m)(\"[^\"]*\")|^//.*\\n| *//.*");

    private static final Pattern FIRST_WORD = Pattern.compile("(?m)^ *(\\w+)");

    private final Look look;
    private final StyledText text;

    public ModelPreview(Composite parent) {
        Composite frame = new Composite(parent, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(frame);
        GridLayoutFactory.fillDefaults().applyTo(frame);
        look = new Look(frame);
        look.dress(frame).setBackground(look.background);
        text = look.dress(new StyledText(frame, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL));
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setWrapIndent(3 * MARGIN);
        text.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    }

    public void show(String model) {
        String statements = COMMENT.matcher(model)
                .replaceAll("$1")
                .replaceAll("\n{3,}", "\n\n")
                .strip();
        int top = text.getTopPixel();
        text.setText(statements);
        for (Matcher word = FIRST_WORD.matcher(statements); word.find(); ) {
            text.setStyleRange(new StyleRange(word.start(1), word.group(1).length(), look.accent, null));
        }
        text.setTopPixel(top);
    }
}
