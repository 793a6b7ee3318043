package lateral.dsl.xtext;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.validation.IResourceValidator;

@NonNullByDefault({})
public class InvRuntimeModule extends AbstractInvRuntimeModule {
    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return InvValueConverters.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return InvResourceValidator.class;
    }
}
