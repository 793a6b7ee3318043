package lateral.core;

/** Which stock levels are allowed. */
public enum Units {
    DIVISIBLE,
    WHOLE
}
