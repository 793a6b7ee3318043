package lateral.dsl.xtext;

import com.google.inject.Injector;
import lateral.model.InvPackage;
import lateral.model.network.NetworkPackage;
import org.eclipse.emf.ecore.EPackage;

/** Registers the language with EMF and Xtext, so that a resource set can load, validate and save {@code .inv} files. */
public class InvStandaloneSetup extends InvStandaloneSetupGenerated {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        EPackage.Registry.INSTANCE.putIfAbsent(InvPackage.eNS_URI, InvPackage.eINSTANCE);
        EPackage.Registry.INSTANCE.putIfAbsent(NetworkPackage.eNS_URI, NetworkPackage.eINSTANCE);
        return super.createInjectorAndDoEMFRegistration();
    }
}
