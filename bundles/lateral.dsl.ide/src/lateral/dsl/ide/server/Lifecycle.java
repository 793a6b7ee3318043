package lateral.dsl.ide.server;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Lets through only the messages that the protocol allows at this point of a session, and gives the rest the error
 * codes that it prescribes. Only the thread that reads the input calls it.
 */
@NonNullByDefault({})
final class Lifecycle implements Endpoint {
    private enum Phase {
        NEW,
        OPEN,
        SHUT_DOWN
    }

    private final Map<String, JsonRpcMethod> methods = ServiceEndpoints.getSupportedMethods(LanguageServer.class);
    private final Endpoint server;
    private volatile Phase phase = Phase.NEW;

    Lifecycle(LanguageServer server) {
        this.server = ServiceEndpoints.toEndpoint(server);
    }

    boolean isShutDown() {
        return phase == Phase.SHUT_DOWN;
    }

    @Override
    public CompletableFuture<?> request(String method, Object params) {
        boolean initialize = method.equals("initialize");
        boolean shutdown = method.equals("shutdown");
        if (phase == Phase.NEW && !initialize) {
            return refuse(ResponseErrorCode.ServerNotInitialized, "Initialize the server first.");
        }
        if (phase == Phase.SHUT_DOWN) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server is shut down.");
        }
        if (phase == Phase.OPEN && initialize) {
            return refuse(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
        }
        if (!methods.containsKey(method) || methods.get(method).isNotification()) {
            return notFound(method);
        }
        try {
            CompletableFuture<?> answer = server.request(method, params);
            phase = shutdown ? Phase.SHUT_DOWN : Phase.OPEN;
            return answer;
        } catch (RuntimeException fault) {
            if (isUnimplemented(fault)) {
                return notFound(method);
            }
            if (params == null) {
                return refuse(ResponseErrorCode.InvalidParams, method + " needs parameters.");
            }
            throw fault;
        }
    }

    @Override
    public void notify(String method, Object params) {
        if (!methods.containsKey(method) || phase != Phase.OPEN && !method.equals("exit")) {
            return;
        }
        try {
            server.notify(method, params);
        } catch (RuntimeException fault) {
            if (!isUnimplemented(fault)) {
                throw fault;
            }
        }
    }

    /** LSP4J's interfaces have a default for every method of the protocol, which throws this exception. */
    private static boolean isUnimplemented(Throwable fault) {
        return fault instanceof UnsupportedOperationException || fault != null && isUnimplemented(fault.getCause());
    }

    private static CompletableFuture<?> notFound(String method) {
        return refuse(ResponseErrorCode.MethodNotFound, "The server does not offer " + method + ".");
    }

    private static CompletableFuture<?> refuse(ResponseErrorCode code, String message) {
        return CompletableFuture.failedFuture(Worker.refusal(code, message));
    }
}
