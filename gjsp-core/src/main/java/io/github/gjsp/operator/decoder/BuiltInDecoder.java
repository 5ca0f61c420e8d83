package io.github.gjsp.operator.decoder;

import io.github.gjsp.genetic.Decoder;

/** A decoder that keeps the problem's rules and no others, and gives back the times that a search found. */
public interface BuiltInDecoder extends Decoder {}
