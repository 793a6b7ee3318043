package lateral.ui.internal.sales;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import lateral.run.ModelDraft;
import lateral.run.PlanningTerms;
import lateral.run.PlanningTerms.Amount;
import lateral.run.PlanningTerms.Choice;
import lateral.tables.Names;
import lateral.tables.TableGuess;
import lateral.ui.internal.Icons;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.form.AmountFields;
import lateral.ui.internal.form.Fields;
import lateral.ui.internal.form.ModelPreview;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** The fourth page: who orders, and on what terms. All of it may be skipped. */
final class OrderingPage extends WizardPage {
    private static final Map<Amount, String> LISTED = Map.of(
            Amount.LEAD_TIME,
            TableGuess.LEAD_TIME,
            Amount.MULTIPLE,
            TableGuess.CASE,
            Amount.MINIMUM,
            TableGuess.MINIMUM);

    private final SalesReading sales;
    private final StockPage stock;
    private final Map<Amount, Label> labels = new EnumMap<>(Amount.class);
    private Runnable refresh = () -> {};
    private final AmountFields amounts = new AmountFields(() -> refresh.run());
    private Optional<ModelDraft> draft = Optional.empty();
    private Runnable listener = () -> {};

    OrderingPage(SalesReading sales, StockPage stock) {
        super("ordering", "Order terms and depot", Icons.WIZARD.descriptor());
        this.sales = sales;
        this.stock = stock;
        setDescription("Fill in what applies, or press Next to skip this page.");
    }

    /** With all that the pages so far have said. Present while the fields are sound. */
    Optional<ModelDraft> draft() {
        return draft;
    }

    void onChange(Runnable changed) {
        listener = changed;
    }

    @Override
    @NonNullByDefault({})
    public void createControl(Composite parent) {
        Composite page = TermsPage.besideModel(parent);
        setControl(page);
        Composite form = TermsPage.formIn(page);
        Fields.heading(form, "Orders to the supplier");
        Button repeating = Fields.button(form, SWT.CHECK, "L&eftovers stay in stock", () -> refresh.run());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(repeating);
        Stream.of(Amount.LEAD_TIME, Amount.REVIEW, Amount.MULTIPLE, Amount.MINIMUM, Amount.SETUP)
                .forEach(amount -> add(form, amount));
        Fields.heading(form, "A depot that buys for all others");
        Fields.label(form, "&Depot:");
        Combo depot = Fields.stretch(new Combo(form, SWT.DROP_DOWN));
        depot.addListener(SWT.Modify, event -> refresh.run());
        Stream.of(Amount.DELIVERY, Amount.DEPOT_HOLDING).forEach(amount -> add(form, amount));
        ModelPreview text = new ModelPreview(page);
        refresh = () -> {
            update(repeating, Optional.of(Names.normalize(depot.getText())).filter(name -> !name.isEmpty()));
            draft.ifPresent(next -> text.show(next.text(next.sales().path())));
            listener.run();
        };
        sales.onChange(() -> refresh.run());
        stock.onChange(() -> {
            String typed = depot.getText();
            depot.setItems(stock.otherSites().toArray(String[]::new));
            depot.setText(typed);
            refresh.run();
        });
    }

    private void add(Composite form, Amount amount) {
        labels.put(amount, Fields.label(form, ""));
        amounts.add(form, amount, "");
    }

    private void update(Button repeating, Optional<String> depot) {
        Optional<ModelDraft> files = sales.draft().map(read -> read.beside(stock.tables()));
        boolean repeatsAnyway = depot.isPresent()
                || files.filter(ModelDraft::filesKeepLeftovers).isPresent();
        if (repeating.getEnabled() == repeatsAnyway) {
            repeating.setSelection(repeatsAnyway);
            repeating.setEnabled(!repeatsAnyway);
        }
        labels.forEach((amount, label) -> {
            boolean listed = files.filter(read -> read.lists(LISTED.getOrDefault(amount, "")))
                    .isPresent();
            boolean applies =
                    switch (amount) {
                        case LEAD_TIME, REVIEW -> repeating.getSelection();
                        case DELIVERY, DEPOT_HOLDING -> depot.isPresent();
                        default -> true;
                    };
            label.setText(labelOf(
                    amount, Workbench.literal(files.map(ModelDraft::periodNoun).orElse(ModelDraft.PERIOD))));
            label.setEnabled(applies && !listed);
            label.requestLayout();
            amounts.get(amount).setEnabled(applies && !listed);
            amounts.get(amount).setMessage(listed ? "As listed" : amount == Amount.DEPOT_HOLDING ? "100" : "");
        });
        draft = Optional.empty();
        try {
            PlanningTerms terms = new PlanningTerms(
                    amounts.given(), repeating.getSelection() ? Set.of(Choice.REPEATING) : Set.of(), depot);
            draft = files.map(read -> read.with(terms));
            setMessage(null);
        } catch (IllegalArgumentException wrong) {
            setMessage(wrong.getMessage(), ERROR);
        }
        setPageComplete(draft.isPresent());
    }

    private static String labelOf(Amount amount, String noun) {
        return switch (amount) {
            case LEAD_TIME -> "Lead &time, in " + noun + "s:";
            case REVIEW -> "Time between &orders, in " + noun + "s:";
            case MULTIPLE -> "Units in a &case:";
            case MINIMUM -> "&Minimum order, in units:";
            case SETUP -> "Co&st of ordering a product once:";
            case DELIVERY -> "De&livery from it, in " + noun + "s:";
            default -> "&Keeping a unit there, in % of elsewhere:";
        };
    }
}
