package app.plumbline.remote;

import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.Consumer;

/** Keeps what arrives, up to the limit. */
final class BoundedBody implements Consumer<Optional<byte[]>> {
    private final ByteArrayOutputStream received = new ByteArrayOutputStream();
    private final int limit;
    private volatile boolean overflowed;

    BoundedBody(int limit) {
        this.limit = limit;
    }

    @Override
    public void accept(Optional<byte[]> chunk) {
        chunk.ifPresent(bytes -> {
            if (overflowed || bytes.length > limit - received.size()) {
                overflowed = true;
            } else {
                received.writeBytes(bytes);
            }
        });
    }

    byte[] bytes() {
        return received.toByteArray();
    }

    boolean overflowed() {
        return overflowed;
    }
}
