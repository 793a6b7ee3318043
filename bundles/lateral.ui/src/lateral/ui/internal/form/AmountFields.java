package lateral.ui.internal.form;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import lateral.run.PlanningTerms.Amount;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The figures that a planner types into one form. */
public final class AmountFields {
    private static final int WIDTH = 110;

    private final Map<Amount, Text> fields = new EnumMap<>(Amount.class);
    private final Runnable onChange;

    public AmountFields(Runnable onChange) {
        this.onChange = onChange;
    }

    /** @param hint what it means to leave it empty */
    public Text add(Composite parent, Amount amount, String hint) {
        Text field = new Text(parent, SWT.BORDER);
        field.setMessage(hint);
        field.addListener(SWT.Modify, event -> onChange.run());
        GridDataFactory.swtDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(field);
        fields.put(amount, field);
        return field;
    }

    public Text get(Amount amount) {
        return Objects.requireNonNull(fields.get(amount));
    }

    /**
     * Those that are enabled and filled in. A share of demand has no placeholder, and must be.
     *
     * @throws IllegalArgumentException with a sentence for the user, if a field holds no such figure as it needs
     */
    public Map<Amount, Double> given() {
        Map<Amount, Double> given = new EnumMap<>(Amount.class);
        fields.forEach((amount, field) -> {
            if (field.getEnabled()
                    && (amount == Amount.FILL_RATE || !field.getText().isBlank())) {
                given.put(amount, amount.parse(field.getText()));
            }
        });
        return given;
    }
}
