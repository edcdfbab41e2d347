package app.plumbline.project;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jdbi.v3.core.Handle;

/** Where a project's tables are. */
sealed interface Database extends AutoCloseable permits LocalDatabase, ServerDatabase {
    <T> T read(Function<Handle, T> query);

    /** Sees one moment of the project for as long as it takes, and holds up no writer. */
    <T> T readSteadily(Function<Handle, T> query);

    /** One transaction, with no other process's in between. */
    <T> T write(Function<Handle, T> changes);

    /** One transaction that other writers do not wait for. */
    <T> T writeAlongside(Function<Handle, T> changes);

    /** Runs work of many transactions while no other process runs work of that name. */
    <T> T exclusively(String name, Supplier<T> work);

    @Override
    void close();
}
