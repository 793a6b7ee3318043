package lateral.core;

/** What Köchel (1975) assumes of every open route i → j. {@link Conditions} checks a network against them. */
public enum Condition {
    /** (1) c_ij &lt; h_i + p_j */
    TRANSSHIPMENT_EFFICIENCY,
    /** (2.1) K_i + c_ij &gt; K_j */
    ORDERING_INDEPENDENCE,
    /** (2.2) p_i + c_ij &gt; p_j */
    SHORTAGE_INDEPENDENCE,
    /** (2.2) h_j + c_ij &gt; h_i */
    HOLDING_INDEPENDENCE,
    /** (3) c_ik + c_kj ≥ c_ij */
    SHORTEST_WAY
}
