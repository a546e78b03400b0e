package dev.lacuna.internal.core.rational;

import java.util.List;

/** The trees for some variables that one graph allows and none of some others does. */
record Region(Graph inside, List<Graph> outside) {
    static final Region ALL = new Region(Graph.TRUE, List.of());

    Region {
        outside = List.copyOf(outside);
    }
}
