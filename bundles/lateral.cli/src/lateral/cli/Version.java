package lateral.cli;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.IVersionProvider;

/** Finds this bundle's version among the manifests on the class path. */
final class Version implements IVersionProvider {

    @Override
    @NonNullByDefault({})
    public String[] getVersion() throws IOException {
        for (URL location : Collections.list(Version.class.getClassLoader().getResources("META-INF/MANIFEST.MF"))) {
            try (InputStream content = location.openStream()) {
                Attributes headers = new Manifest(content).getMainAttributes();
                if (Version.class.getPackageName().equals(headers.getValue("Bundle-SymbolicName"))) {
                    return new String[] {
                        "Lateral " + headers.getValue("Bundle-Version").replaceFirst("^(\\d+\\.\\d+\\.\\d+)\\..*", "$1")
                    };
                }
            }
        }
        return new String[] {"Lateral, version unknown"};
    }
}
