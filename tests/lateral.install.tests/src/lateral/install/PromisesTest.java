package lateral.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The check of the released API tells a break from an addition, on a type that is compiled before and after a change. */
class PromisesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A { public void m() {} }               | class A {}                                      | has lost: void m()
            class A { public void m() {} }               | class A { void m() {} }                         | has lost: void m()
            class A { protected void m() {} }            | class A { protected static void m() {} }        | has lost: protected void m()
            class A { public void m() {} }               | class A { public final void m() {} }            | has lost: void m()
            class A { public void m() {} }               | class A { public void m() throws Exception {} } | has lost: void m()
            class A {}                                   | final class A {}                                | has lost: can be extended
            class A {}                                   | abstract class A {}                             | has lost: class
            class A implements Cloneable {}              | class A {}                                      | has lost: is a Cloneable
            interface A { Comparable<Long> m(); }        | interface A { Comparable<Double> m(); }         | has lost: Comparable<Long> m()
            interface A { void m(int... i); }            | interface A { void m(int[] i); }                | has lost: void m(int...)
            interface A {}                               | interface A { void m(); }                       | now demands: subclasses implement m()
            interface A {}                               | interface A extends Runnable {}                 | now demands: subclasses implement run()
            interface A { default void m() {} }          | interface A { void m(); }                       | now demands: subclasses implement m()
            record A(int x) {}                           | record A(int x, int y) {}                       | has lost: new(int)
            enum A { X, Y }                              | enum A { X, Z }                                 | has lost: static A Y
            """)
    void breaks(String before, String after, String message) throws Exception {
        List<String> breaks = compare(before, after);
        assertTrue(breaks.contains("A " + message), breaks.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            class A {}                     | class A implements Cloneable { public int m; }
            interface A { void m(); }      | interface A { default void m() {} default void n() {} }
            interface A { void m(); }      | interface A extends B {} interface B { void m(); }
            record A(int x) {}             | record A(int x, int y) { public A(int x) { this(x, 0); } }
            enum A { X }                   | enum A { X, Y }
            """)
    void additions(String before, String after) throws Exception {
        assertEquals(List.of(), compare(before, after));
    }

    private List<String> compare(String before, String after) throws Exception {
        return Promises.parse(describe(before).text()).brokenBy(describe(after));
    }

    private Promises describe(String source) throws Exception {
        Path classes = Files.createTempDirectory(folder, "classes");
        Path file = Files.writeString(classes.resolve("A.java"), "public " + source);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            Promises promises = new Promises();
            Signatures.describe(loader.loadClass("A"), promises);
            return promises;
        }
    }
}
