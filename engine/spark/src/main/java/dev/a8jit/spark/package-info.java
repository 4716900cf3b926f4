/** Sends the batches of the test and convert commands to Apache Spark. */
@NullMarked
package dev.a8jit.spark;

import org.jspecify.annotations.NullMarked;
