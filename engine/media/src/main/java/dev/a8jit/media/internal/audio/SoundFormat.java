package dev.a8jit.media.internal.audio;

/**
 * How a recording is stored.
 *
 * @param container "WAV" or "FLAC"
 */
public record SoundFormat(String container, int sampleRate, int channels, int bits, boolean floatingPoint) {}
