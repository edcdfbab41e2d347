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
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;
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
    static final Format CURRENT = new Format(4, List.of("classpath:app/plumbline/project/migrations"));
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
        if (found > version) {
            throw new BadInputException("The project " + project
                    + " was saved by a newer Plumbline; update to open it. It has not been changed.");
        }
        return found;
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
            Path backups = Files.createDirectories(data.resolve("backups"));
            Files.copy(
                    database,
                    backups.resolve("format-" + found + "-" + Instant.now().toEpochMilli() + ".mv.db"));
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
        AtomicFiles.write(
                data.resolve(MARKER),
                out -> out.write(("plumbline.project/" + version + "\n").getBytes(StandardCharsets.US_ASCII)));
    }

    /** "retry:" reopens the file when a thread is interrupted, which would otherwise close the database for all. */
    static String url(Path database) {
        return "jdbc:h2:retry:" + database + ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0";
    }

    private void migrate(Path database) {
        FLYWAY_LOG.setLevel(Level.SEVERE);
        var source = new JdbcDataSource();
        source.setURL(url(database));
        source.setUser("plumbline");
        Flyway.configure(Format.class.getClassLoader())
                .dataSource(source)
                .locations(migrations.toArray(String[]::new))
                .failOnMissingLocations(true)
                .load()
                .migrate();
    }
}
