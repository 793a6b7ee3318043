package lateral.dsl.xtext;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.sequencer.IHiddenTokenSequencer;
import org.eclipse.xtext.service.SingletonBinding;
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

    @SingletonBinding(eager = true)
    public Class<? extends InvValidator> bindInvValidator() {
        return InvValidator.class;
    }

    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return InvResource.class;
    }

    public Class<? extends IFormatter2> bindIFormatter2() {
        return InvFormatter.class;
    }

    public Class<? extends IHiddenTokenSequencer> bindIHiddenTokenSequencer() {
        return InvHiddenTokenSequencer.class;
    }
}
