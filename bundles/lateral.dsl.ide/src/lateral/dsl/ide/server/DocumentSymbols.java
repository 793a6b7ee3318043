package lateral.dsl.ide.server;

import java.util.List;
import java.util.stream.Stream;
import lateral.dsl.ide.Outline;
import lateral.dsl.ide.Topic;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The outline in the protocol's terms: a tree, or a flat list for a client that takes no tree. */
record DocumentSymbols(OpenModel open, ClientAbilities client) {
    List<Either<SymbolInformation, DocumentSymbol>> list() {
        Stream<Outline.OutlineEntry> entries = Outline.of(open.model()).stream();
        return client.nestedSymbols()
                ? entries.map(this::tree)
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList()
                : entries.flatMap(entry -> flat(entry, null))
                        .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                        .toList();
    }

    private DocumentSymbol tree(Outline.OutlineEntry entry) {
        return new DocumentSymbol(
                entry.name(),
                kind(entry.topic()),
                open.positions().range(entry.span()),
                open.positions().range(entry.focus()),
                entry.detail(),
                entry.children().stream().map(this::tree).toList());
    }

    @SuppressWarnings("deprecation") // The protocol keeps the flat form for the clients that need it.
    private Stream<SymbolInformation> flat(Outline.OutlineEntry entry, @Nullable String container) {
        SymbolInformation symbol =
                new SymbolInformation(entry.name(), kind(entry.topic()), open.location(entry.span()), container);
        return Stream.concat(Stream.of(symbol), entry.children().stream().flatMap(child -> flat(child, entry.name())));
    }

    private SymbolKind kind(Topic topic) {
        return switch (topic) {
            case KEYWORD, SETTING -> SymbolKind.Property;
            case PARAMETER -> SymbolKind.Constant;
            case WAREHOUSE -> SymbolKind.Class;
            case FIELD, DISTRIBUTION -> SymbolKind.Field;
            case ROUTE -> client.allSymbolKinds() ? SymbolKind.Operator : SymbolKind.Function;
            case TABLE -> SymbolKind.File;
            case POLICY, OBSERVATION -> client.allSymbolKinds() ? SymbolKind.Struct : SymbolKind.Array;
        };
    }
}
