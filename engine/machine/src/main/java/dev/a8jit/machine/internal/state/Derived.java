package dev.a8jit.machine.internal.state;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a field or a class that is not in a snapshot: it follows from what is, or is fixed when the
 * machine is built, or is a cache, scratch space or a tie to the host. Every other field that can change
 * must be set in a {@code transfer} method.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Derived {}
