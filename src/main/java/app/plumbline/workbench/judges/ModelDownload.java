package app.plumbline.workbench.judges;

import app.plumbline.model.BadInputException;
import app.plumbline.model.Progress;
import app.plumbline.remote.AddressRule;
import app.plumbline.remote.Addresses;
import app.plumbline.remote.Download;
import app.plumbline.remote.RemoteException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;

/** Fetches a model into a folder of its own. Nothing is asked of the network until the user starts it. */
public final class ModelDownload {
    private static final int RANGE_BYTES = 4 << 20;

    private final HubModel model;
    private final String hub;
    private final Path folder;
    private final AtomicBoolean running = new AtomicBoolean();
    private volatile boolean cancelled;
    private volatile String problem = "";
    private volatile Runnable watcher = () -> {};

    public enum State {
        ABSENT,
        RUNNING,
        /** Part of it is here, and the next attempt carries on from there. */
        STOPPED,
        READY
    }

    /**
     * How far it is.
     *
     * @param problem why the last attempt failed, or empty
     */
    public record Status(State state, long bytes, String problem) {}

    /** The model's folder is made within {@code models}. */
    ModelDownload(HubModel model, String hub, Path models) {
        this.model = model;
        this.hub = hub.replaceFirst("/+$", "");
        folder = models.resolve(model.name()).toAbsolutePath().normalize();
    }

    public HubModel model() {
        return model;
    }

    public String hub() {
        return hub;
    }

    public Path folder() {
        return folder;
    }

    public Status status() {
        boolean busy = running.get();
        long bytes = files().mapToLong(file ->
                        file.toFile().length() + Download.partOf(file).toFile().length())
                .sum();
        State resting = files().allMatch(Files::isRegularFile) ? State.READY : bytes > 0 ? State.STOPPED : State.ABSENT;
        return new Status(busy ? State.RUNNING : resting, bytes, problem);
    }

    /** Replaces the one watcher, which hears from any thread that the status has changed. */
    public void watch(Runnable changed) {
        watcher = changed;
    }

    /** Downloads in the background, unless it already is. */
    public void start() {
        if (running.compareAndSet(false, true)) {
            cancelled = false;
            problem = "";
            Thread thread = new Thread(this::runWatched, "plumbline-download");
            thread.setDaemon(true);
            thread.start();
            watcher.run();
        }
    }

    public void cancel() {
        cancelled = true;
    }

    /** Downloads on this thread. Progress counts bytes. */
    public void run(Progress progress) {
        Progress overall = new Progress() {
            @Override
            public void advanced(long done, long total) {
                progress.advanced(Math.min(status().bytes(), model.bytes()), model.bytes());
            }

            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }
        };
        try {
            for (HubModel.Part part : model.parts()) {
                URI uri = Addresses.parse(
                        hub + "/" + model.repository() + "/resolve/" + model.revision() + "/" + part.path());
                Path file = folder.resolve(part.path());
                Files.createDirectories(Objects.requireNonNull(file.getParent()));
                new Download(
                                uri,
                                AddressRule.publicAnd(List.of()).allowing(uri),
                                part.sha256(),
                                model.bytes(),
                                RANGE_BYTES)
                        .to(file, overall);
            }
        } catch (RemoteException e) {
            throw new BadInputException("The model could not be downloaded: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new BadInputException("The model could not be saved in " + folder + " (" + e.getMessage() + ").", e);
        }
    }

    private void runWatched() {
        try {
            run(new Progress() {
                @Override
                public void advanced(long done, long total) {
                    watcher.run();
                }

                @Override
                public boolean cancelled() {
                    return cancelled;
                }
            });
        } catch (CancellationException e) {
            problem = "";
        } catch (RuntimeException | OutOfMemoryError e) {
            problem = e instanceof BadInputException
                    ? String.valueOf(e.getMessage())
                    : "The download failed (" + e + ").";
        } finally {
            running.set(false);
            watcher.run();
        }
    }

    private Stream<Path> files() {
        return model.parts().stream().map(part -> folder.resolve(part.path()));
    }
}
