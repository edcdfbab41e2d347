package app.plumbline.code;

/**
 * One thing that a sentence says about code.
 *
 * @param object {@link Ref#NONE} for "any": "has a decorator"
 * @param rest words that follow and that no relation accounts for
 */
record Assertion(Relation relation, Ref subject, Ref object, boolean negated, boolean directly, String rest) {
    enum Relation {
        EXISTS,
        CALLS,
        INHERITS,
        EXTENDS,
        IMPLEMENTS,
        IMPORTS,
        DECORATED,
        /** "Is annotated with", which is a decorator in Java and a type in Python. */
        ANNOTATED,
        TYPED,
        RETURN_TYPE,
        /** "Returns X", where X may be a value rather than a type. */
        RETURNS
    }
}
