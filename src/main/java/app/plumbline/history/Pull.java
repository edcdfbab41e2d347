package app.plumbline.history;

import app.plumbline.model.Progress;
import app.plumbline.remote.RemoteException;
import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Pulls a feed's records into a stage, window by window, going on from wherever an earlier attempt stopped. */
public final class Pull {
    /** With no total to go by, this many empty replies in a row are believed. */
    private static final int CONFIRMATIONS = 3;
    /** Rows that shift between pages are missed by one pass over a window, and found by another. */
    private static final int PASSES = 3;

    /** Some APIs give a new cursor with every empty page, for ever. */
    private static final int MOST_EMPTY_PAGES = 10;

    private static final long LONGEST_PAUSE_MS = 30_000;

    private final Feed feed;
    private final FeedPages pages;
    private final RecordFields fields;
    private final Stage stage;
    private final boolean acceptShort;
    private final LocalDate from;
    private final LocalDate to;
    private final Set<String> inWindow = new HashSet<>();
    private final Set<String> cursors = new HashSet<>();
    private @Nullable Checkpoint next;
    private boolean resumed;
    private int emptyInARow;

    /** Nothing is asked of the API until {@link #run}. */
    public Pull(Feed feed, Map<String, String> environment, PullOptions options, Path folder, LocalDate today) {
        this.feed = feed;
        pages = new FeedPages(feed, environment);
        fields = new RecordFields(Feed.orEmpty(feed.fields()));
        acceptShort = options.acceptShort();
        stage = Stage.find(folder, feed.title())
                .filter(found -> !options.restart())
                .map(found -> PullStage.matching(found, feed, options))
                .orElseGet(() -> Stage.create(folder, PullStage.header(feed, options, today)));
        from = Objects.requireNonNull(stage.header().from());
        to = Objects.requireNonNull(stage.header().to());
    }

    /** Progress is in percent. Throws {@link PullStopped} if the API gives out. */
    public Stage run(Progress progress) {
        next = Checkpoint.startOf(from);
        stage.replay(line -> {
            follow(line);
            resumed = true;
        });
        for (Checkpoint at = next; at != null; at = next) {
            progress.stopIfCancelled();
            double within = at.stated() == null ? 0 : Math.min(1, inWindow.size() / (at.stated() + 1.0));
            double days = ChronoUnit.DAYS.between(from, at.window())
                    + within * ChronoUnit.DAYS.between(at.window(), endOf(at));
            progress.advanced((long) (100 * days / ChronoUnit.DAYS.between(from, to)), 100);
            try {
                step(at, progress);
            } catch (RemoteException e) {
                throw new PullStopped(String.valueOf(e.getMessage()));
            }
            resumed = false;
        }
        return stage;
    }

    private void step(Checkpoint at, Progress progress) throws RemoteException {
        Long stated = at.stated();
        for (int attempt = 1; ; attempt++) {
            FeedPages.Reply reply = pages.get(at, endOf(at), progress);
            boolean last = attempt >= feed.attempts();
            if (reply instanceof FeedPages.Refused refused) {
                refused(at, refused.status());
                return;
            } else if (reply instanceof FeedPages.Rows page) {
                // A falsely empty page may well say that the total is 0.
                if (page.total() != null
                        && (stated == null || page.total() > (page.rows().isEmpty() ? stated : 0))) {
                    stated = page.total();
                }
                boolean owed = stated != null && at.offset() < stated;
                boolean expected = stated != null && stated > 0 && !owed;
                if (!page.rows().isEmpty() || expected || last || (!owed && attempt >= CONFIRMATIONS)) {
                    take(new Checkpoint(at.window(), at.cursor(), at.offset(), stated, at.pass()), page);
                    return;
                }
            } else if (last && reply instanceof FeedPages.Garbled garbled) {
                throw new PullStopped("The reply from " + feed.title() + " " + garbled.cause() + ".");
            }
            pause(attempt, progress);
        }
    }

    private void refused(Checkpoint at, int status) {
        boolean denied = status == 401 || status == 403;
        if (!resumed || denied || at.cursor() == null) {
            throw new PullStopped(feed.title() + " refused the request (HTTP " + status + "); check "
                    + (denied ? "its key." : "its address and parameters."));
        }
        // The cursor has expired while the pull was stopped.
        save(new Stage.Line(List.of(), 0, Map.of(), null, at.again()));
    }

    private void take(Checkpoint at, FeedPages.Rows page) {
        Map<String, CitingAnswer> fresh = new LinkedHashMap<>();
        Map<String, Long> unknown = new TreeMap<>();
        long offset = at.offset();
        for (JsonNode row : page.rows()) {
            Map<String, Long> own = new HashMap<>();
            CitingAnswer record = fields.read(row, at.window() + " " + offset++, own);
            if (!inWindow.contains(record.id()) && fresh.putIfAbsent(record.id(), record) == null) {
                own.keySet().forEach(field -> unknown.merge(field, 1L, Long::sum));
            }
        }
        Long stated = at.stated();
        long received = inWindow.size() + (long) fresh.size();
        boolean owed = stated != null && received < stated;
        emptyInARow = page.rows().isEmpty() ? emptyInARow + 1 : 0;
        boolean byCursor = feed.style() == Feed.Style.CURSOR;
        boolean more = byCursor
                ? page.next() != null
                        && (owed || !page.rows().isEmpty() || stated == null)
                        && (!fresh.isEmpty() || !cursors.contains(page.next()))
                        && emptyInARow < MOST_EMPTY_PAGES
                : !page.rows().isEmpty()
                        && (stated == null
                                || offset < stated
                                || owed
                                || page.rows().size() >= feed.pageSize());
        if (more
                && !byCursor
                && fresh.isEmpty()
                && offset > 2 * Math.max(received, stated == null ? 0 : stated) + feed.pageSize()) {
            more = false;
            if (stated == null) {
                throw new PullStopped(
                        feed.title() + " sends the same records at every offset; check paging.parameter.");
            }
        }
        if (byCursor && stated == null && !page.rows().isEmpty() && page.next() != null && !more) {
            throw new PullStopped(feed.title() + " gives a cursor that it gave before, so its end cannot be found.");
        }
        boolean stuck = !more
                && owed
                && (at.pass() + 1 >= PASSES
                        || (page.rows().isEmpty() && stated != null && offset < stated && at.pass() > 0));
        boolean closing = !more && (!owed || (stuck && acceptShort));
        Checkpoint after = more
                ? new Checkpoint(at.window(), byCursor ? page.next() : null, offset, stated, at.pass())
                : !closing ? at.again() : endOf(at).isBefore(to) ? Checkpoint.startOf(endOf(at)) : null;
        save(new Stage.Line(
                List.copyOf(fresh.values()),
                page.rows().size() - (long) fresh.size(),
                unknown,
                closing ? new Stage.Count(received, stated) : null,
                after));
        if (stuck && !closing) {
            throw new PullStopped(String.format(
                    Locale.ROOT,
                    "%s states %,d records from %s up to %s, but gave only %,d however often it was asked. You can accept a short window to go on without the rest.",
                    feed.title(),
                    stated,
                    at.window(),
                    endOf(at),
                    received));
        }
    }

    private void save(Stage.Line line) {
        stage.append(line);
        follow(line);
    }

    private void follow(Stage.Line line) {
        next = line.next();
        line.records().forEach(record -> inWindow.add(record.id()));
        if (line.closed() != null) {
            inWindow.clear();
        }
        if (next == null || next.cursor() == null) {
            cursors.clear();
            emptyInARow = 0;
        } else {
            cursors.add(next.cursor());
        }
    }

    private LocalDate endOf(Checkpoint at) {
        return Collections.min(List.of(at.window().plusDays(feed.days()), to));
    }

    private void pause(int attempt, Progress progress) {
        try {
            for (long left = Math.min(LONGEST_PAUSE_MS, (long) feed.firstDelayMs() << Math.min(attempt - 1, 20));
                    left > 0;
                    left -= 50) {
                progress.stopIfCancelled();
                Thread.sleep(Math.min(left, 50));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
