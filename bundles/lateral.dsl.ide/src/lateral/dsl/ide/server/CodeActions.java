package lateral.dsl.ide.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lateral.dsl.ide.QuickFix;
import lateral.dsl.ide.Span;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/**
 * Quick fixes in the protocol's terms. A client that takes no code-action literals gets commands instead. It sends one
 * back to have it executed, and is then asked to apply the edit. All of it runs on the worker.
 */
final class CodeActions {
    static final String COMMAND = "lateral.quickFix";

    private record Offer(OpenModel open, int version, QuickFix fix) {
        boolean isOutOfDate() {
            return !open.isAt(version);
        }
    }

    /** The fixes that were handed out as commands, with the number that is the command's argument. */
    private final Map<Offer, Integer> offers = new HashMap<>();

    private int lastNumber;

    List<Either<Command, CodeAction>> at(OpenModel open, CodeActionParams params, ClientAbilities client) {
        offers.keySet().removeIf(Offer::isOutOfDate);
        if (!wantsQuickFixes(params.getContext())) {
            return List.of();
        }
        List<Either<Command, CodeAction>> actions = new ArrayList<>();
        Span asked = open.positions().span(Requests.required(params.getRange(), "range"));
        open.model().fixesAt(asked).forEach((problem, fixes) -> {
            for (QuickFix fix : fixes) {
                if (client.codeActionLiterals()) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(Diagnostics.inModel(problem, open.positions(), client)));
                    action.setEdit(open.edit(List.of(fix.edit())));
                    actions.add(Either.forRight(action));
                } else if (client.appliesEdits()) {
                    int number = offers.computeIfAbsent(new Offer(open, open.version(), fix), offer -> ++lastNumber);
                    actions.add(Either.forLeft(new Command(fix.title(), COMMAND, List.of(number))));
                }
            }
        });
        return actions;
    }

    /** The edit that a command stands for. */
    ApplyWorkspaceEditParams resolve(ExecuteCommandParams params) {
        List<Object> arguments = params.getArguments();
        if (!COMMAND.equals(params.getCommand()) || arguments == null || arguments.size() != 1) {
            throw Worker.refusal(ResponseErrorCode.InvalidParams, "The server has offered no such command.");
        }
        Offer offer = offers.entrySet().stream()
                .filter(entry -> entry.getValue().toString().equals(String.valueOf(arguments.get(0))))
                .map(Map.Entry::getKey)
                .filter(found -> !found.isOutOfDate())
                .findFirst()
                .orElseThrow(() -> Worker.refusal(
                        ResponseErrorCode.ContentModified, "The model has changed since this fix was offered."));
        return new ApplyWorkspaceEditParams(
                offer.open().edit(List.of(offer.fix().edit())), offer.fix().title());
    }

    /** Kinds form a hierarchy, whose root is the empty kind. */
    private static boolean wantsQuickFixes(@Nullable CodeActionContext context) {
        List<String> only = context == null ? null : context.getOnly();
        return only == null
                || only.isEmpty()
                || only.contains(CodeActionKind.QuickFix)
                || only.contains(CodeActionKind.Empty);
    }
}
