package app.plumbline.project;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.h2.jdbcx.JdbcDataSource;

/**
 * The version of a project's files, and the way up to it.
 *
 * <p>The version stands in a plain file beside the database. So a newer project is refused before H2 writes to it,
 * and a current one opens without the time it takes to start Flyway.
 *
 * @param version that of the last migration
 */
record Format(int version, List<String> migrations) {
    static final Format CURRENT = new Format(7, List.of("classpath:app/plumbline/project/migrations"));
    static final String DATABASE = "project.mv.db";

    private static final String MARKER = "format";
    private static final Pattern CONTENT = Pattern.compile("plumbline\\.project/(\\d{1,9})\\s*");
    private static final Logger FLYWAY_LOG = Logger.getLogger("org.flywaydb");

    /** The version on disk, or 0 if the project was never finished. */
    int found(Path data, Path project) throws IOException {
        Path marker = data.resolve(MARKER);
        if (!Files.exists(marker)) {
            return 0;
        }
        Matcher content = CONTENT.matcher(Files.readString(marker, StandardCharsets.ISO_8859_1));
        if (!content.matches()) {
            throw new BadInputException("The project " + project + " cannot be opened: " + marker + " is damaged.");
        }
        int found = Integer.parseInt(content.group(1));
        refuseNewer(found, project.toString());
        return found;
    }

    void refuseNewer(int found, String project) {
        if (found > version) {
            throw new BadInputException("The project " + project
                    + " was saved by a newer Plumbline; update to open it. It has not been changed.");
        }
    }

    /** A new name among a project's backups. */
    static Path backup(Path data, String occasion) throws IOException {
        return Files.createDirectories(data.resolve("backups"))
                .resolve(occasion + "-" + Instant.now().toEpochMilli() + ".mv.db");
    }

    /** Migrates a copy and then swaps it in, so that a failure or a crash leaves the project as it was. */
    void bringUpToDate(Path data, Path project) throws IOException {
        int found = found(data, project);
        Path database = data.resolve(DATABASE);
        if (found > 0 && !Files.exists(database)) {
            throw new BadInputException("The project " + project + " cannot be opened: " + database + " is missing.");
        }
        if (found == version) {
            return;
        }
        Path next = data.resolve("next.mv.db");
        Files.deleteIfExists(next);
        if (Files.exists(database)) {
            Files.copy(database, backup(data, "format-" + found));
            Files.copy(database, next);
        }
        try {
            migrate(data.resolve("next"));
        } catch (FlywayException e) {
            Files.deleteIfExists(next);
            throw new BadInputException(
                    "The project " + project + " could not be brought up to date, and is unchanged.", e);
        }
        Files.move(next, database, StandardCopyOption.ATOMIC_MOVE);
        mark(data);
    }

    void mark(Path data) {
        AtomicFiles.write(
                data.resolve(MARKER),
                out -> out.write(("plumbline.project/" + version + "\n").getBytes(StandardCharsets.US_ASCII)));
    }

    /** "retry:" reopens the file when a thread is interrupted, which would otherwise close the database for all. */
    static String url(Path database) {
        return "jdbc:h2:retry:" + database + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
    }

    void migrate(Path database) {
        var source = new JdbcDataSource();
        source.setURL(url(database));
        source.setUser("plumbline");
        migrations(source).load().migrate();
    }

    FluentConfiguration migrations(DataSource source) {
        FLYWAY_LOG.setLevel(Level.SEVERE);
        return Flyway.configure(Format.class.getClassLoader())
                .dataSource(source)
                .locations(migrations.toArray(String[]::new))
                .failOnMissingLocations(true)
                .target(Integer.toString(version));
    }
}
