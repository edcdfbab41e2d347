package app.plumbline.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Which Plumbline this is. */
public final class Release {
    private Release() {}

    /** The name, and the version that Maven recorded in the jar. */
    public static String name() {
        var build = new Properties();
        try (InputStream in =
                Release.class.getResourceAsStream("/META-INF/maven/app.plumbline/plumbline/pom.properties")) {
            if (in != null) {
                build.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "Plumbline " + build.getProperty("version", "(development build)");
    }

    /** What a fault report should say about the computer. */
    public static String platform() {
        return System.getProperty("os.name") + " " + System.getProperty("os.version") + ", "
                + System.getProperty("os.arch") + ", Java " + Runtime.version();
    }
}
