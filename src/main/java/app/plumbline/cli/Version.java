package app.plumbline.cli;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import picocli.CommandLine.IVersionProvider;

/** The version that Maven recorded in the jar. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() throws IOException {
        var build = new Properties();
        try (InputStream in =
                Version.class.getResourceAsStream("/META-INF/maven/app.plumbline/plumbline/pom.properties")) {
            if (in != null) {
                build.load(in);
            }
        }
        return new String[] {"Plumbline " + build.getProperty("version", "(development build)")};
    }
}
