package lateral.dsl.ide;

/** What an entry of the outline or a proposal is about. Editors choose an icon by it. */
public enum Topic {
    KEYWORD,
    SETTING,
    PARAMETER,
    WAREHOUSE,
    FIELD,
    DISTRIBUTION,
    ROUTE,
    TABLE,
    POLICY,
    OBSERVATION
}
