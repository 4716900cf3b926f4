/** What tests and conversions share, and users do not see: finding inputs, guarding tasks, and JSON. */
@NullMarked
package dev.a8jit.batch.internal;

import org.jspecify.annotations.NullMarked;
