package lateral.dsl.syntax;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import lateral.dsl.xtext.InvValueConverters;
import lateral.dsl.xtext.parser.antlr.internal.InternalInvParser;
import lateral.dsl.xtext.services.InvGrammarAccess;
import lateral.model.Element;
import lateral.model.InvPackage;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.TokenSource;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.AntlrTokenToStringConverter;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.eclipse.xtext.parser.antlr.XtextTokenStream;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;

/**
 * Runs the generated parser over the tokens of one rule. It is wired by hand, since building Xtext's injector takes
 * longer than checking a model.
 */
final class RuleParser {
    static final InvGrammarAccess GRAMMAR = loadGrammar();

    private static final DefaultEcoreElementFactory FACTORY = new DefaultEcoreElementFactory() {
        {
            setConverterService(new InvValueConverters());
        }

        @Override
        @NonNullByDefault({})
        protected Object getTokenAsStringIfPossible(Object value) {
            return new AntlrTokenToStringConverter().getTokenAsStringIfPossible(value);
        }
    };

    private RuleParser() {}

    /** Empty if the tokens are not exactly one match of the rule; {@link Expectations} can then tell why. */
    static Optional<Element> parse(ParserRule rule, List<Token> tokens) {
        Generated parser = new Generated(tokens);
        IParseResult result;
        try {
            result = parser.parse(rule.getName());
        } catch (RecognitionException mismatch) {
            return Optional.empty();
        }
        if (parser.failed || !(result.getRootASTElement() instanceof Element root)) {
            return Optional.empty();
        }
        root.eAllContents().forEachRemaining(part -> {
            INode node = NodeModelUtils.getNode(part);
            detach((Element) part, node.getTotalOffset(), node.getTotalEndOffset());
        });
        detach(root, tokens.get(0).offset(), tokens.get(tokens.size() - 1).end());
        return Optional.of(root);
    }

    /** Keeps an element's range and lets go of its parse tree. */
    private static void detach(Element element, int start, int end) {
        element.setOffset(start);
        element.setLength(end - start);
        element.eAdapters().clear();
    }

    private static InvGrammarAccess loadGrammar() {
        return new InvGrammarAccess(new GrammarProvider("lateral.dsl.xtext.Inv", () -> {
            XtextResourceSet resources = new XtextResourceSet();
            for (EPackage used : List.of(XtextPackage.eINSTANCE, InvPackage.eINSTANCE)) {
                resources.getPackageRegistry().put(used.getNsURI(), used);
            }
            resources
                    .getResourceFactoryRegistry()
                    .getExtensionToFactoryMap()
                    .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
            return resources;
        }));
    }

    @NonNullByDefault({})
    private static final class Generated extends InternalInvParser {
        private static final SyntaxErrorMessage UNEXPLAINED = new SyntaxErrorMessage("", null);

        /** The parse result overlooks an error at the very end, where it has no token to attach it to. */
        boolean failed;

        Generated(List<Token> tokens) {
            super(new XtextTokenStream(new ListTokenSource(tokens.iterator()), CommonToken.DEFAULT_CHANNEL), GRAMMAR);
            setTokenTypeMap(Collections.emptyMap());
            setSyntaxErrorProvider(new SyntaxErrorMessageProvider());
            setNodeModelBuilder(new NodeModelBuilder());
            setSemanticModelBuilder(FACTORY);
        }

        /** The table only labels hidden and skipped tokens, and building it would take longer than parsing. */
        @Override
        protected Map<String, AbstractRule> createAllRules(Grammar grammar) {
            return Collections.emptyMap();
        }

        @Override
        public SyntaxErrorMessage getSyntaxErrorMessage(RecognitionException mismatch, String[] tokenNames) {
            failed = true;
            return UNEXPLAINED;
        }
    }

    @NonNullByDefault({})
    private record ListTokenSource(Iterator<Token> tokens) implements TokenSource {
        @Override
        public org.antlr.runtime.Token nextToken() {
            if (!tokens.hasNext()) {
                return CommonToken.EOF_TOKEN;
            }
            Token token = tokens.next();
            CommonToken converted = new CommonToken(token.type(), token.text());
            converted.setStartIndex(token.offset());
            converted.setStopIndex(token.end() - 1);
            return converted;
        }

        @Override
        public String getSourceName() {
            return "";
        }
    }
}
