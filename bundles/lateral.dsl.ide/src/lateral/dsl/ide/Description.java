package lateral.dsl.ide;

import java.util.List;

/**
 * What a hover says. All of it is plain text.
 *
 * @param remark whole sentences, or empty
 */
public record Description(String title, List<Fact> facts, String remark) {
    /** @param origin where the value comes from */
    public record Fact(String name, String value, String origin) {}
}
