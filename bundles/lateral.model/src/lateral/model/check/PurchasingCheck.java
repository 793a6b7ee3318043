package lateral.model.check;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import lateral.core.Purchasing;
import lateral.core.Supplier;
import lateral.model.network.InvNetwork;
import lateral.model.network.InvSupplier;
import lateral.model.network.InvWarehouse;
import lateral.model.network.NetworkPackage.Literals;

/** Checks the supplier and the budget, and converts them. */
record PurchasingCheck(Reporter reporter, InvNetwork network) {
    void validate() {
        if (network.isSetBudget()) {
            reporter.requireAmount(
                    network.getBudget(), Subject.of(network, Literals.INV_NETWORK__BUDGET), "The budget");
        }
        if (network.getSupplier() != null) {
            validate(network.getSupplier());
        }
    }

    void validate(InvSupplier supplier) {
        if (Objects.toString(supplier.getName(), "").isBlank()) {
            reporter.report(
                    Code.EMPTY_NAME, Subject.of(supplier, Literals.INV_SUPPLIER__NAME), Phrases.unnamed("supplier"));
        }
        reporter.requireAmount(
                supplier.getSetupCost(), Subject.of(supplier, Literals.INV_SUPPLIER__SETUP_COST), "The setup cost");
        reporter.requireAmount(
                supplier.getMinValue(), Subject.of(supplier, Literals.INV_SUPPLIER__MIN_VALUE), "The least value");
    }

    /** Only for a network without errors. */
    Purchasing purchasing() {
        Optional<InvSupplier> supplier = Optional.ofNullable(network.getSupplier());
        boolean hasSetup = supplier.filter(InvSupplier::isSetSetupCost).isPresent();
        return new Purchasing(
                supplier.map(seller -> new Supplier(seller.getName(), seller.getSetupCost(), seller.getMinValue())),
                network.getBudget(),
                network.getWarehouses().stream()
                        .filter(warehouse -> hasSetup && warehouse.getSource() == null && warehouse.isSetSetupCost())
                        .map(InvWarehouse::getName)
                        .collect(Collectors.toSet()));
    }

    /** Without a price, no order reaches a least value and none uses up a budget. Only for a network without errors. */
    void checkPrices() {
        boolean least = network.getSupplier() != null && network.getSupplier().getMinValue() > 0;
        if (least || network.isSetBudget()) {
            network.getWarehouses().stream()
                    .filter(warehouse -> warehouse.getSource() == null && !warehouse.isSetOrderingCost())
                    .findFirst()
                    .ifPresent(
                            warehouse -> reporter.report(
                                    Code.NO_PRICE,
                                    least
                                            ? Subject.of(network.getSupplier(), Literals.INV_SUPPLIER__MIN_VALUE)
                                            : Subject.of(network, Literals.INV_NETWORK__BUDGET),
                                    "An order is worth its 'ordering' cost times its quantity, but "
                                            + warehouse.getName()
                                            + " has no such cost, so its orders are worth nothing. Give it the price of a unit, such as: ordering 4.5"));
        }
    }
}
