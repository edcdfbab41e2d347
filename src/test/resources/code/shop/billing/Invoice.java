package billing;

import java.util.List;

interface Printable { String render(); }

abstract class Paper { void stamp() {} }

public class Invoice extends Paper implements Printable {
    private final List<String> lines = List.of();

    @Override
    public String render() {
        stamp(); /* archive() */
        return String.join(",", lines);
    }

    @Deprecated
    void archive(int year) { new Invoice().render(); }
}
