package app.plumbline.project;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.util.concurrent.atomic.AtomicLong;
import org.h2.store.fs.FileBaseDefault;
import org.h2.store.fs.FilePath;
import org.h2.store.fs.retry.FilePathRetryOnInterrupt;

/** Stands between H2 and the disk, which it can make seem full. It holds for databases opened after {@link #install}. */
public final class TestDisk extends FilePathRetryOnInterrupt {
    private static final AtomicLong ROOM = new AtomicLong(Long.MAX_VALUE);

    public static void install() {
        free();
        FilePath.register(new TestDisk());
    }

    public static void remove() {
        free();
        FilePath.register(new FilePathRetryOnInterrupt());
    }

    /** Files may grow by this many bytes more. The write that asks for more is cut short, as on a real disk. */
    public static void leave(long bytes) {
        ROOM.set(bytes);
    }

    public static void free() {
        leave(Long.MAX_VALUE);
    }

    @Override
    public FileChannel open(String mode) throws IOException {
        FileChannel real = super.open(mode);
        return new FileBaseDefault() {
            @Override
            public synchronized int write(ByteBuffer bytes, long position) throws IOException {
                long growth = Math.max(0, position + bytes.remaining() - real.size());
                long lacking = growth - ROOM.getAndUpdate(room -> Math.max(0, room - growth));
                if (lacking > 0) {
                    real.write(bytes.slice(bytes.position(), (int) Math.max(0, bytes.remaining() - lacking)), position);
                    throw new IOException("No space left on device");
                }
                return real.write(bytes, position);
            }

            @Override
            public synchronized int read(ByteBuffer bytes, long position) throws IOException {
                return real.read(bytes, position);
            }

            @Override
            public long size() throws IOException {
                return real.size();
            }

            @Override
            protected void implTruncate(long size) throws IOException {
                real.truncate(size);
            }

            @Override
            public FileLock tryLock(long position, long size, boolean shared) throws IOException {
                return real.tryLock(position, size, shared);
            }

            @Override
            protected void implCloseChannel() throws IOException {
                real.close();
            }
        };
    }
}
