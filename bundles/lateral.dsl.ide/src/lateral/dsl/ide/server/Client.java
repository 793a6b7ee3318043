package lateral.dsl.ide.server;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor at the other end. The services are made before it is connected, and before it says what it can do. */
final class Client {
    private volatile Optional<LanguageClient> remote = Optional.empty();
    private volatile ClientAbilities abilities = new ClientAbilities(Optional.empty());

    void connect(LanguageClient proxy) {
        remote = Optional.of(proxy);
    }

    void declare(@Nullable ClientCapabilities capabilities) {
        abilities = new ClientAbilities(capabilities == null ? Optional.empty() : Optional.of(capabilities));
    }

    LanguageClient remote() {
        return remote.orElseThrow();
    }

    ClientAbilities abilities() {
        return abilities;
    }
}
