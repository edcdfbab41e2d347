package app.plumbline.remote;

import java.util.Locale;
import java.util.function.LongSupplier;

/** A service that costs tokens or credits, and the month's cap on them. */
public final class Account {
    private final String name;
    private final String unit;
    private final Service service;
    private final UsageLog log;
    private final LongSupplier cap;
    private long held;

    /** The unit is a plural, such as "tokens". A cap of zero is none. */
    public Account(String name, String unit, ServicePolicy policy, UsageLog log, LongSupplier cap) {
        this.name = name;
        this.unit = unit;
        this.service = log.service(name, policy);
        this.log = log;
        this.cap = cap;
    }

    public Service service() {
        return service;
    }

    /** Sets aside what a call may cost, so that calls under way cannot pass the cap together. */
    public synchronized Hold hold(long units) throws RemoteException {
        long limit = cap.getAsLong();
        if (limit > 0) {
            long spent =
                    log.thisMonth().getOrDefault(name, UsageLog.Totals.NONE).spent();
            if (spent + held + units > limit) {
                throw new RemoteException(
                        RemoteException.Kind.THROTTLED,
                        "",
                        String.format(
                                Locale.ROOT,
                                "%s was not asked: the month's spending cap of %,d %s is too near, with %,d spent.",
                                name,
                                limit,
                                unit,
                                spent));
            }
        }
        held += units;
        return new Hold(units);
    }

    /** Records a call that was answered from a cache before it reached the service. */
    public void recalled(long unitsSaved) {
        log.add(name, new UsageLog.Totals(1, 1, 0, 0, 0, 0, 0, 0, unitsSaved));
    }

    /** Units that are set aside until it is closed. */
    public final class Hold implements AutoCloseable {
        private final long units;

        private Hold(long units) {
            this.units = units;
        }

        /** A reply that another call paid for counts as a saving. */
        public void charge(Response reply, long cost) {
            log.add(name, reply.reused() ? UsageLog.Totals.costing(0, cost) : UsageLog.Totals.costing(cost, 0));
        }

        @Override
        public void close() {
            synchronized (Account.this) {
                held -= units;
            }
        }
    }
}
