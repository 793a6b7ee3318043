package lateral.model.network;

import java.util.Optional;
import lateral.core.Network;
import lateral.core.Observation;
import lateral.core.Policy;
import lateral.core.Progress;
import lateral.model.check.DiagnosticReporter;
import lateral.model.check.ListingValidator;
import lateral.model.check.NetworkCheck;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Gives the solvers what they need of an EMF network. The results do not follow later changes to it. */
@NonNullByDefault
public final class Networks {
    private Networks() {}

    /** @throws IllegalArgumentException if EMF's {@code Diagnostician} would report an error that rules out any answer */
    public static Network toNetwork(InvNetwork network) {
        return DiagnosticReporter.require(
                reporter -> new NetworkCheck(reporter, network, Progress.NONE).convert(Optional.empty()));
    }

    /** @throws IllegalArgumentException unless the policy is part of a network, and lists its warehouses soundly */
    public static Policy toPolicy(InvPolicy policy) {
        return DiagnosticReporter.require(
                reporter -> new ListingValidator(reporter, networkOf(policy)).validate(policy));
    }

    /** @throws IllegalArgumentException unless the observation is part of a network, and lists its warehouses soundly */
    public static Observation toObservation(InvObservation observation) {
        return DiagnosticReporter.require(
                reporter -> new ListingValidator(reporter, networkOf(observation)).validate(observation));
    }

    private static InvNetwork networkOf(EObject listing) {
        if (listing.eContainer() instanceof InvNetwork network) {
            return network;
        }
        throw new IllegalArgumentException("Add this to a network first, which gives its warehouses their order.");
    }
}
