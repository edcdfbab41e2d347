package app.plumbline.workbench;

import app.plumbline.project.ServerAddress;
import app.plumbline.project.ServerUnreachable;
import app.plumbline.review.ReviewQueue;
import app.plumbline.review.ReviewedClaim;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A session's place among the others who have a shared project open. A local project has a team of one. */
public final class Team {
    private static final Logger LOG = Logger.getLogger(Team.class.getName());

    private final Ledger ledger;
    private final Events events;
    private final Typing typing;
    private final Checks checks;
    private final ScheduledExecutorService timer =
            Executors.newSingleThreadScheduledExecutor(task -> Jobs.daemon(task, "team"));
    private final AtomicBoolean following = new AtomicBoolean();
    private final AtomicBoolean connected = new AtomicBoolean(true);

    /** A flagged claim that waits for a decision. */
    public record Waiting(long draft, String title, ReviewedClaim claim) {}

    /** Some drafts' waiting claims, and whether more drafts have any. */
    public record Queue(List<Waiting> claims, boolean more) {}

    Team(Ledger ledger, Events events, Typing typing, Checks checks) {
        this.ledger = ledger;
        this.events = events;
        this.typing = typing;
        this.checks = checks;
    }

    public boolean isShared() {
        return ledger.project().isShared();
    }

    /** What a colleague needs to join. Empty for a local project. */
    public Optional<String> address() {
        return ledger.project().address().map(ServerAddress::toString);
    }

    /** Takes in the others' changes every second, until the session closes. */
    @SuppressWarnings("FutureReturnValueIgnored") // The task catches its own faults, and closing stops it.
    public void follow() {
        if (isShared() && following.compareAndSet(false, true)) {
            timer.scheduleWithFixedDelay(
                    () -> {
                        try {
                            catchUp();
                        } catch (RuntimeException e) {
                            LOG.log(
                                    timer.isShutdown() ? Level.FINE : Level.WARNING,
                                    "The team could not be followed",
                                    e);
                        }
                    },
                    1,
                    1,
                    TimeUnit.SECONDS);
        }
    }

    /** Takes in the others' changes now, and says whether the server could be reached. */
    public boolean catchUp() {
        try {
            ledger.catchUp();
            if (!connected.get() || typing.hasKeptSome()) {
                typing.sendWaiting();
                checks.resume();
            }
            return note(true);
        } catch (ServerUnreachable e) {
            return note(false);
        }
    }

    /** Everyone who has worked in the project or been given a claim, by name. */
    public List<String> reviewers() {
        return ledger.read(tables -> tables.list().reviewers()).stream()
                .filter(name -> !name.equals(Transaction.PROGRAM))
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList();
    }

    /**
     * The open claims of the first so many drafts that have some, riskiest first within each draft.
     *
     * @param assignee whose claims; null for everyone's
     */
    public Queue queue(@Nullable String assignee, int drafts) {
        return ledger.read(tables -> {
            List<Long> flagged = tables.list().flagged(assignee, drafts + 1);
            return new Queue(
                    flagged.stream()
                            .limit(drafts)
                            .flatMap(id -> tables.drafts().find(id).stream())
                            .flatMap(draft -> ReviewQueue.open(draft).stream()
                                    .filter(claim -> assignee == null
                                            || assignee.equals(claim.marks().assignee()))
                                    .map(claim -> new Waiting(draft.id(), draft.title(), claim)))
                            .toList(),
                    flagged.size() > drafts);
        });
    }

    private boolean note(boolean reached) {
        if (connected.getAndSet(reached) != reached) {
            events.publish(new Event.ConnectionChanged(reached));
        }
        return reached;
    }

    void close() {
        timer.shutdown();
    }
}
