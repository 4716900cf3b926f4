package dev.a8jit.internal.assembler;

import org.jspecify.annotations.Nullable;

/** A name, which may be used before it is defined. */
final class Symbol {
    private final String name;
    private @Nullable Expression definition;
    private boolean evaluating;

    Symbol(String name) {
        this.name = name;
    }

    void define(Expression expression, Location location) {
        if (definition != null) {
            throw location.error("'" + name + "' is already defined");
        }
        definition = expression.isKnown() ? new Expression.Constant(expression.value()) : expression;
    }

    boolean isDefined() {
        return definition != null;
    }

    boolean isKnown() {
        if (definition == null || evaluating) {
            return false;
        }
        evaluating = true;
        boolean known = definition.isKnown();
        evaluating = false;
        return known;
    }

    int value(Location use) {
        if (definition == null) {
            throw use.error("'" + name + "' is not defined");
        }
        if (evaluating) {
            throw use.error("'" + name + "' is defined in terms of itself");
        }
        evaluating = true;
        int value = definition.value();
        evaluating = false;
        return value;
    }
}
