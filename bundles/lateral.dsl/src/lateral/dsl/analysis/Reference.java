package lateral.dsl.analysis;

import java.util.Optional;
import lateral.model.Call;
import lateral.model.CorrelationDeclaration;
import lateral.model.LineageField;
import lateral.model.Name;
import lateral.model.ObservationEntry;
import lateral.model.Pair;
import lateral.model.Parameter;
import lateral.model.ParameterUse;
import lateral.model.PolicyEntry;
import lateral.model.ProductBlock;
import lateral.model.ProductSetting;
import lateral.model.Route;
import lateral.model.SourceField;
import lateral.model.SupplierBlock;
import lateral.model.SupplierField;
import lateral.model.WarehouseBlock;
import lateral.model.check.DistributionKind;
import org.eclipse.emf.ecore.EObject;

/**
 * A name in the model's text that declares or uses a warehouse, a parameter, a product or a supplier. Those with the same kind and text mean
 * the same thing.
 */
public record Reference(Namespace kind, Name name, boolean declares) {
    public enum Namespace {
        WAREHOUSE,
        PARAMETER,
        PRODUCT,
        SUPPLIER
    }

    /** Empty for the name of a policy, an observation, a distribution, an argument or an option. */
    public static Optional<Reference> of(Name name) {
        EObject owner = name.eContainer();
        if (owner instanceof Parameter
                || owner instanceof ProductSetting
                || owner instanceof ParameterUse use && !namesArgument(use)) {
            return Optional.of(new Reference(Namespace.PARAMETER, name, owner instanceof Parameter));
        }
        if (owner instanceof ProductBlock
                || owner instanceof LineageField && owner.eContainer() instanceof ProductBlock) {
            return Optional.of(new Reference(Namespace.PRODUCT, name, owner instanceof ProductBlock));
        }
        if (owner instanceof SupplierBlock || owner instanceof SupplierField) {
            return Optional.of(new Reference(Namespace.SUPPLIER, name, owner instanceof SupplierBlock));
        }
        boolean warehouse = owner instanceof WarehouseBlock
                || owner instanceof LineageField
                || owner instanceof SourceField
                || owner instanceof Route
                || owner instanceof PolicyEntry
                || owner instanceof ObservationEntry
                || owner instanceof CorrelationDeclaration;
        return warehouse
                ? Optional.of(new Reference(Namespace.WAREHOUSE, name, owner instanceof WarehouseBlock))
                : Optional.empty();
    }

    /** Before a colon stands an argument's name, but in {@code discrete} a value. */
    private static boolean namesArgument(ParameterUse use) {
        return use.eContainer() instanceof Pair pair
                && pair.getKey() == use
                && pair.eContainer() instanceof Call call
                && !call.getName().getText().equals(DistributionKind.DISCRETE.keyword());
    }
}
