package app.plumbline.workbench.workers;

import app.plumbline.workbench.Session;
import app.plumbline.workbench.Teams;
import app.plumbline.workbench.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** A shared project, opened by its folder or by its address alone. For an address it has a folder only while it is open. */
public final class Visit implements AutoCloseable {
    private final Workbench workbench;
    private final @Nullable Path temporary;
    private final Session session;

    private Visit(Workbench workbench, @Nullable Path temporary, Session session) {
        this.workbench = workbench;
        this.temporary = temporary;
        this.session = session;
    }

    /** A local project is refused unopened, since opening it could change it, or fail because a window has it. */
    public static Visit to(Workbench workbench, Path folder) {
        if (Workbench.isProject(folder) && Teams.addressIn(folder).isEmpty()) {
            throw Workers.notShared(folder);
        }
        return new Visit(workbench, null, workbench.open(folder));
    }

    public static Visit to(Workbench workbench, String address) throws IOException {
        Path folder = Files.createTempDirectory("plumbline-worker");
        try {
            var visit = new Visit(
                    workbench, folder, workbench.open(workbench.teams().join(folder, address)));
            workbench.recent().forget(folder);
            return visit;
        } catch (RuntimeException e) {
            PathUtils.deleteDirectory(folder);
            throw e;
        }
    }

    public Workers workers() {
        return session.workers();
    }

    @Override
    public void close() throws IOException {
        session.close();
        if (temporary != null) {
            workbench.recent().forget(temporary);
            PathUtils.deleteDirectory(temporary);
        }
    }
}
