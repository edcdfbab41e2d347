package app.plumbline.remote;

import app.plumbline.model.Progress;
import dev.failsafe.Bulkhead;
import dev.failsafe.CircuitBreaker;
import dev.failsafe.Failsafe;
import dev.failsafe.RetryPolicy;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The one way to call a remote API. Make one for each service and share it between threads, since its limits, its
 * circuit breaker and its counters hold for the calls that pass through it.
 */
public final class Service {
    private static final long POLL_MILLIS = 50;
    private static final double JITTER = 0.25;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "remote-call");
        thread.setDaemon(true);
        return thread;
    });

    /** A call under way. It is cancelled when the last caller stops waiting for it. */
    private static final class Flight {
        final CompletableFuture<Response> answer;
        final AtomicBoolean delivered = new AtomicBoolean();
        int callers;

        Flight(CompletableFuture<Response> answer) {
            this.answer = answer;
        }
    }

    private final String name;
    private final ServicePolicy policy;
    private final Clock clock;
    private final Pace pace;
    private final Bulkhead<Response> places;
    private final RetryPolicy<Response> retry;
    private final CircuitBreaker<Response> breaker;
    private final Map<Object, Flight> flights = new HashMap<>();
    private final AtomicLong calls = new AtomicLong();
    private final AtomicLong cacheHits = new AtomicLong();
    private final AtomicLong merged = new AtomicLong();
    private final AtomicLong requests = new AtomicLong();
    private final AtomicLong retries = new AtomicLong();
    private final AtomicLong errors = new AtomicLong();
    private final AtomicLong nanos = new AtomicLong();
    private volatile Runnable afterEachCall = () -> {};

    /** The name is what messages call the service: "Crossref". */
    public Service(String name, ServicePolicy policy) {
        this(name, policy, Clock.systemUTC());
    }

    Service(String name, ServicePolicy policy, Clock clock) {
        this.name = name;
        this.policy = policy;
        this.clock = clock;
        pace = new Pace(policy.interval());
        places = Bulkhead.of(policy.concurrency());
        retry = RetryPolicy.<Response>builder()
                .handleIf((response, failure) -> failure == null
                        ? isPassing(response)
                        : failure instanceof RemoteException e && e.kind() == RemoteException.Kind.DROPPED)
                .withMaxAttempts(policy.attempts())
                .withBackoff(policy.firstDelay(), policy.longestDelay())
                .withJitter(JITTER)
                .build();
        breaker = CircuitBreaker.<Response>builder()
                .withFailureThreshold(policy.breakAfter())
                .withSuccessThreshold(1)
                .withDelay(policy.breakFor())
                .build();
    }

    /**
     * Gives the service's answer, which may be a refusal such as 401 or 404.
     *
     * @throws RemoteException if there was none, or only 408, 429 or 5xx after every retry
     */
    public Response call(Call call, Progress progress) throws RemoteException {
        try {
            return answer(call, progress);
        } finally {
            afterEachCall.run();
        }
    }

    void afterEachCall(Runnable observer) {
        afterEachCall = observer;
    }

    private Response answer(Call call, Progress progress) throws RemoteException {
        progress.stopIfCancelled();
        calls.incrementAndGet();
        Optional<Response> remembered = call.remembered(clock.instant());
        if (remembered.isPresent()) {
            cacheHits.incrementAndGet();
            return remembered.get().asReused();
        }
        try {
            Response response = await(call, progress);
            if (isPassing(response)) {
                throw response.status() == 429
                        ? failure(RemoteException.Kind.THROTTLED, call, "is limiting requests (HTTP 429)")
                        : failure(
                                RemoteException.Kind.UNAVAILABLE, call, "is failing (HTTP " + response.status() + ")");
            }
            if (response.status() >= 400 && response.status() != 404) {
                errors.incrementAndGet();
            }
            call.remember(response, clock.instant());
            return response;
        } catch (RemoteException e) {
            errors.incrementAndGet();
            throw e;
        }
    }

    public Usage usage() {
        return new Usage(
                name,
                calls.get(),
                cacheHits.get(),
                merged.get(),
                requests.get(),
                retries.get(),
                errors.get(),
                Duration.ofNanos(nanos.get()));
    }

    /** Whether the status is of a trouble that may pass. OpenAI's 429 for an unpaid account is not. */
    static boolean isPassing(Response response) {
        return response.status() == 408
                || (response.status() == 429 && !response.text().contains("\"insufficient_quota\""))
                || response.status() / 100 == 5;
    }

    private Response await(Call call, Progress progress) throws RemoteException {
        Flight flight = board(call);
        try {
            while (true) {
                try {
                    Response response = flight.answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
                    return flight.delivered.getAndSet(true) ? response.asReused() : response;
                } catch (TimeoutException stillWaiting) {
                    progress.stopIfCancelled();
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof RemoteException remote) {
                throw remote;
            }
            throw new IllegalStateException("A call to " + name + " failed", e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            leave(call, flight);
        }
    }

    private synchronized Flight board(Call call) throws RemoteException {
        Flight flight = flights.get(call.identity());
        if (flight != null) {
            merged.incrementAndGet();
        } else {
            refuseLongPause(call);
            if (!breaker.tryAcquirePermit()) {
                throw failure(
                        RemoteException.Kind.UNAVAILABLE,
                        call,
                        "has failed again and again, and is left alone for a while");
            }
            flight = new Flight(
                    Failsafe.with(retry).with(THREADS).getAsync(context -> attempt(call, context.isRetry())));
            flights.put(call.identity(), flight);
        }
        flight.callers++;
        return flight;
    }

    private synchronized void leave(Call call, Flight flight) {
        if (--flight.callers > 0) {
            return;
        }
        flights.remove(call.identity());
        if (!flight.answer.isDone()) {
            flight.answer.cancel(true);
            if (breaker.isHalfOpen()) {
                // The trial proved nothing, and its permit would otherwise never come back.
                breaker.open();
            }
        } else if (flight.answer
                .handle((response, failure) -> failure == null ? isPassing(response) : blamesService(failure))
                .join()) {
            breaker.recordFailure();
        } else {
            breaker.recordSuccess();
        }
    }

    private static boolean blamesService(Throwable failure) {
        return failure instanceof RemoteException e
                && !EnumSet.of(
                                RemoteException.Kind.INVALID,
                                RemoteException.Kind.PRIVATE,
                                RemoteException.Kind.TOO_LARGE)
                        .contains(e.kind());
    }

    private Response attempt(Call call, boolean again) throws RemoteException, InterruptedException {
        places.acquirePermit();
        try {
            for (Duration wait = pace.take(); !wait.isZero(); wait = pace.take()) {
                refuseLongPause(call);
                TimeUnit.NANOSECONDS.sleep(wait.toNanos());
            }
            requests.incrementAndGet();
            retries.addAndGet(again ? 1 : 0);
            long start = System.nanoTime();
            try {
                // Cancelling the flight interrupts this thread.
                Response response = call.send(Progress.NONE);
                pace.heed(response, clock.instant());
                return response;
            } finally {
                nanos.addAndGet(System.nanoTime() - start);
            }
        } finally {
            places.releasePermit();
        }
    }

    private void refuseLongPause(Call call) throws RemoteException {
        Duration pause = pace.pause();
        if (pause.compareTo(policy.longestDelay()) > 0) {
            throw failure(
                    RemoteException.Kind.THROTTLED,
                    call,
                    "has asked not to be called for " + pause.plusSeconds(59).toMinutes() + " min");
        }
    }

    private RemoteException failure(RemoteException.Kind kind, Call call, String what) {
        return new RemoteException(kind, call.host(), name + " " + what + "; try again later.");
    }
}
