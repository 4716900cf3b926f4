package dev.a8jit.internal.assembler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Global symbols, the {@code @local} ones since the last global, unnamed labels and {@code .set} variables. */
final class SymbolTable {
    private final Map<String, Symbol> globals = new LinkedHashMap<>();
    private final Map<String, Symbol> locals = new HashMap<>();
    private final Map<String, Integer> variables = new HashMap<>();
    private final List<Symbol> unnamed = new ArrayList<>();
    private int unnamedDefined;

    Expression reference(String name, Location location) {
        Integer variable = variables.get(name);
        return variable != null ? new Expression.Constant(variable) : new Expression.Reference(symbol(name), location);
    }

    boolean isDefined(String name) {
        return variables.containsKey(name) || symbol(name).isDefined();
    }

    void define(String name, Expression value, Location location) {
        if (variables.containsKey(name)) {
            throw location.error("'" + name + "' is already a variable");
        }
        symbol(name).define(value, location);
        if (!isLocal(name)) {
            locals.clear();
        }
    }

    void set(String name, int value, Location location) {
        if (symbol(name).isDefined()) {
            throw location.error("'" + name + "' is already defined");
        }
        variables.put(name, value);
    }

    void defineUnnamed(int address, Location location) {
        unnamed(unnamedDefined++).define(new Expression.Constant(address), location);
    }

    Expression unnamedReference(int distance, Location location) {
        int index = unnamedDefined + (distance > 0 ? distance - 1 : distance);
        if (index < 0) {
            throw location.error("there is no unnamed label that far back");
        }
        return new Expression.Reference(unnamed(index), location);
    }

    Map<String, Integer> globalValues(Location end) {
        Map<String, Integer> values = new LinkedHashMap<>();
        globals.forEach((name, symbol) -> {
            if (symbol.isDefined()) {
                values.put(name, symbol.value(end));
            }
        });
        return values;
    }

    private Symbol unnamed(int index) {
        while (unnamed.size() <= index) {
            unnamed.add(new Symbol(":+"));
        }
        return unnamed.get(index);
    }

    private Symbol symbol(String name) {
        return (isLocal(name) ? locals : globals).computeIfAbsent(name, Symbol::new);
    }

    private static boolean isLocal(String name) {
        return name.startsWith("@");
    }
}
