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
import lateral.ui.internal.Look;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.AmountFields;
import lateral.ui.internal.form.Fields;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The fields for the costs, the service and the way of planning. */
final class TermsForm {
    private final Composite form;
    private final Runnable onChange;
    private final AmountFields amounts;
    private final Map<Choice, Button> choices = new EnumMap<>(Choice.class);
    private final Label holding;
    private final Button byTarget;

    TermsForm(Composite form, Runnable onChange) {
        this.form = form;
        this.onChange = onChange;
        amounts = new AmountFields(onChange);

        Fields.heading(form, "Costs of one unit");
        addChoice(Choice.BY_PRICE, "In % of its &price, except for shipping", 2);
        Fields.label(form, "B&uying it:");
        amounts.add(form, Amount.ORDERING, "0");
        holding = Fields.label(form, "");
        amounts.add(form, Amount.HOLDING, "");
        addChoice(Choice.SHIPPING, "S&hipping it to another warehouse:", 1);
        amounts.add(form, Amount.SHIPPING, placeholder(Amount.SHIPPING));

        Fields.heading(form, "Service");
        Fields.button(form, SWT.RADIO, "A &lost sale costs:", this::change).setSelection(true);
        amounts.add(form, Amount.SHORTAGE, "");
        byTarget = Fields.button(form, SWT.RADIO, "Meet this share of &demand, in %:", this::change);
        amounts.add(form, Amount.FILL_RATE, "").setText("98");

        Fields.heading(form, "Planning");
        addChoice(Choice.FORECAST, "F&orecast the trend and the seasons", 2).setSelection(true);
        addChoice(Choice.WHOLE_UNITS, "Stock comes in &whole units", 2);
        enableFields();
    }

    /** Shows what the files have settled already. */
    void follow(ModelDraft files) {
        boolean priced = files.lists(TableGuess.PRICE);
        Button byPrice = choices.get(Choice.BY_PRICE);
        byPrice.setSelection(priced && byPrice.getSelection());
        Look.setShown(byPrice, priced);
        for (Amount cost : List.of(Amount.HOLDING, Amount.SHORTAGE)) {
            amounts.get(cost).setMessage(priced ? "Placeholder" : placeholder(cost));
        }
        holding.setText("&Keeping it for one " + Workbench.literal(files.periodNoun()) + ":");
        form.requestLayout();
    }

    /** @throws IllegalArgumentException with a sentence for the user, if a field holds no such figure as it needs */
    PlanningTerms terms() {
        Set<Choice> chosen = EnumSet.copyOf(choices.keySet());
        chosen.removeIf(choice -> !choices.get(choice).getSelection());
        return new PlanningTerms(amounts.given(), chosen).checked();
    }

    private void change() {
        enableFields();
        onChange.run();
    }

    private void enableFields() {
        amounts.get(Amount.SHIPPING).setEnabled(choices.get(Choice.SHIPPING).getSelection());
        amounts.get(Amount.SHORTAGE).setEnabled(!byTarget.getSelection());
        amounts.get(Amount.FILL_RATE).setEnabled(byTarget.getSelection());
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
