package lateral.ui.editor.internal.assist;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Plain text beside a list of proposals, wrapped to the pane's width. */
final class HelpPane extends AbstractInformationControl {
    private Optional<StyledText> body = Optional.empty();

    HelpPane(Shell parent) {
        super(parent, false);
        create();
    }

    @Override
    @NonNullByDefault({})
    protected void createContent(Composite parent) {
        StyledText text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(8, 6, 8, 6);
        text.setBackground(parent.getBackground());
        text.setForeground(parent.getForeground());
        body = Optional.of(text);
    }

    @Override
    @NonNullByDefault({})
    public void setInformation(String help) {
        body.orElseThrow().setText(help);
    }

    @Override
    public boolean hasContents() {
        return body.orElseThrow().getCharCount() > 0;
    }
}
