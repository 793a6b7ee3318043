package lateral.dsl;

/** An override names no parameter of the model: the caller's mistake, not the model's. The message is for the user. */
public final class UnknownParameterException extends Exception {
    private static final long serialVersionUID = 1L;

    UnknownParameterException(String message) {
        super(message);
    }
}
