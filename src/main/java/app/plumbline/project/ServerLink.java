package app.plumbline.project;

import app.plumbline.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.flywaydb.core.api.FlywayException;
import org.jspecify.annotations.Nullable;

/** The file that makes a folder stand for a project on a server, and the opening of that project. */
public final class ServerLink {
    private static final String FILE = "server";

    private ServerLink() {}

    /** Empty if the project in this folder is a local one. */
    public static Optional<ServerAddress> in(Path folder) {
        Path file = file(folder);
        try {
            return Files.exists(file) ? Optional.of(ServerAddress.parse(Files.readString(file))) : Optional.empty();
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read: " + AtomicFiles.cause(e) + ".", e);
        }
    }

    static Path file(Path folder) {
        return folder.resolve(Project.DATA).resolve(FILE);
    }

    static void write(Path folder, ServerAddress address) {
        AtomicFiles.write(file(folder), out -> out.write((address + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** Connects to a project that is there already. An older one is backed up into the folder, and then migrated. */
    static ServerDatabase open(Path folder, ServerAddress address, @Nullable String password, Format format)
            throws IOException {
        format.found(folder.resolve(Project.DATA), folder);
        var server = new ServerDatabase(address, password, format.version());
        try {
            int found = server.version();
            format.refuseNewer(found, address.toString());
            if (!server.holdsProject()) {
                throw new BadInputException("The team server " + address.server() + " has no project “"
                        + address.project() + "” in its database “" + address.database() + "”, or “" + address.user()
                        + "” may not see it.");
            }
            if (found < format.version()) {
                Backup.keep(
                        server,
                        new Format(found, format.migrations()),
                        folder.resolve(Project.DATA),
                        "before-upgrading");
                migrate(server, format);
            }
            return server;
        } catch (IOException | RuntimeException e) {
            server.close();
            throw e;
        }
    }

    static void migrate(ServerDatabase server, Format format) {
        try {
            server.explaining(() -> format.migrations(server.dataSource())
                    .schemas(server.address().project())
                    .group(true)
                    .load()
                    .migrate());
        } catch (FlywayException e) {
            throw new BadInputException(
                    "The project's tables could not be set up in “"
                            + server.address().project()
                            + "”, which is unchanged. If it holds other tables, choose another name.",
                    e);
        }
    }
}
