package app.plumbline.code;

import app.plumbline.model.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A named node of a syntax tree, copied out of native memory. The field is its role in its parent, or empty. */
record Node(String type, String field, Span span, boolean damaged, List<Node> children, String file) {
    String text() {
        return span.of(file);
    }

    boolean is(String... types) {
        return Arrays.asList(types).contains(type);
    }

    Optional<Node> at(String role) {
        return allAt(role).stream().findFirst();
    }

    List<Node> allAt(String role) {
        return children.stream().filter(child -> child.field.equals(role)).toList();
    }

    List<Node> ofType(String... types) {
        return children.stream().filter(child -> child.is(types)).toList();
    }

    /** The outermost nodes of these types at or below this one. */
    List<Node> find(String... types) {
        return is(types)
                ? List.of(this)
                : children.stream().flatMap(child -> child.find(types).stream()).toList();
    }

    String textAt(String role) {
        return at(role).map(Node::text).orElse("");
    }
}
