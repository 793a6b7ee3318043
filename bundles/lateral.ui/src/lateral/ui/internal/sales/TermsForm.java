package lateral.ui.internal.sales;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lateral.run.ModelDraft;
import lateral.run.PlanningTerms;
import lateral.run.PlanningTerms.Amount;
import lateral.run.PlanningTerms.Choice;
import lateral.tables.TableGuess;
import lateral.ui.internal.Workbench;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The fields for the costs, the service and the way of planning. */
final class TermsForm {
    private static final int FIELD_WIDTH = 110;
    private static final int GROUP_GAP = 10;

    private final Composite form;
    private final Runnable onChange;
    private final Map<Amount, Text> amounts = new EnumMap<>(Amount.class);
    private final Map<Choice, Button> choices = new EnumMap<>(Choice.class);
    private final Label holding;
    private final Label leadTime;
    private final Button byTarget;
    private boolean repeatsAnyway;
    private boolean leadTimeListed;

    TermsForm(Composite parent, Runnable onChange) {
        this.onChange = onChange;
        form = Fields.row(parent, 2);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(form);
        heading("Costs of one unit", 0);
        Fields.label(form, "B&uying it:");
        addAmount(Amount.ORDERING, "0");
        holding = Fields.label(form, "");
        addAmount(Amount.HOLDING, placeholder(Amount.HOLDING));
        addChoice(Choice.SHIPPING, "S&hipping it to another warehouse:", 1);
        addAmount(Amount.SHIPPING, placeholder(Amount.SHIPPING));
        heading("Service", GROUP_GAP);
        Fields.button(form, SWT.RADIO, "A &lost sale costs:", this::change).setSelection(true);
        addAmount(Amount.SHORTAGE, placeholder(Amount.SHORTAGE));
        byTarget = Fields.button(form, SWT.RADIO, "Meet this share of &demand, in %:", this::change);
        addAmount(Amount.FILL_RATE, "");
        amounts.get(Amount.FILL_RATE).setText("98");
        heading("Planning", GROUP_GAP);
        addChoice(Choice.FORECAST, "F&orecast the trend and the seasons", 2).setSelection(true);
        addChoice(Choice.WHOLE_UNITS, "Stock comes in &whole units", 2);
        addChoice(Choice.REPEATING, "L&eftovers stay in stock", 2);
        leadTime = Fields.label(form, "");
        addAmount(Amount.LEAD_TIME, "0");
        countIn("period");
        enableFields();
        amounts.values().forEach(field -> field.addListener(SWT.Modify, event -> onChange.run()));
    }

    /** Shows what the files have settled already. */
    void follow(ModelDraft files) {
        if (repeatsAnyway != files.filesKeepLeftovers()) {
            repeatsAnyway = files.filesKeepLeftovers();
            choices.get(Choice.REPEATING).setSelection(repeatsAnyway);
        }
        leadTimeListed = files.lists(TableGuess.LEAD_TIME);
        for (Amount cost : List.of(Amount.HOLDING, Amount.SHORTAGE)) {
            amounts.get(cost).setMessage(files.lists(TableGuess.PRICE) ? "By price" : placeholder(cost));
        }
        amounts.get(Amount.LEAD_TIME).setMessage(leadTimeListed ? "As listed" : "0");
        countIn(files.periodNoun());
        enableFields();
    }

    /** @param noun what a period is */
    private void countIn(String noun) {
        holding.setText("&Keeping it for one " + Workbench.literal(noun) + ":");
        leadTime.setText("Lead &time, in " + Workbench.literal(noun) + "s:");
        form.requestLayout();
    }

    /** @throws IllegalArgumentException with a sentence for the user, if a field holds no such figure as it needs */
    PlanningTerms terms() {
        Map<Amount, Double> given = new EnumMap<>(Amount.class);
        amounts.forEach((amount, field) -> {
            if (field.getEnabled()
                    && (amount == Amount.FILL_RATE || !field.getText().isBlank())) {
                given.put(amount, amount.parse(field.getText()));
            }
        });
        Set<Choice> chosen = EnumSet.copyOf(choices.keySet());
        chosen.removeIf(choice -> !choices.get(choice).getSelection());
        return new PlanningTerms(given, chosen);
    }

    private void change() {
        enableFields();
        onChange.run();
    }

    private void enableFields() {
        amounts.get(Amount.SHIPPING).setEnabled(choices.get(Choice.SHIPPING).getSelection());
        amounts.get(Amount.SHORTAGE).setEnabled(!byTarget.getSelection());
        amounts.get(Amount.FILL_RATE).setEnabled(byTarget.getSelection());
        choices.get(Choice.REPEATING).setEnabled(!repeatsAnyway);
        leadTime.setEnabled(choices.get(Choice.REPEATING).getSelection() && !leadTimeListed);
        amounts.get(Amount.LEAD_TIME).setEnabled(leadTime.getEnabled());
    }

    private void heading(String text, int gap) {
        Label label = Fields.label(form, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        GridDataFactory.swtDefaults().span(2, 1).indent(0, gap).applyTo(label);
    }

    private void addAmount(Amount amount, String hint) {
        Text field = new Text(form, SWT.BORDER);
        field.setMessage(hint);
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
        amounts.put(amount, field);
    }

    private Button addChoice(Choice choice, String label, int columns) {
        Button box = Fields.button(form, SWT.CHECK, label, this::change);
        GridDataFactory.swtDefaults().span(columns, 1).applyTo(box);
        choices.put(choice, box);
        return box;
    }

    private static String placeholder(Amount amount) {
        return "Placeholder: " + Math.round(amount.placeholder());
    }
}
