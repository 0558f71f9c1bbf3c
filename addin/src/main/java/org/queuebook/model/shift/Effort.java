package org.queuebook.model.shift;

/** How long a search goes on, and who is told of it. It is asked every few milliseconds. */
@FunctionalInterface
public interface Effort {
    /**
     * The share of the effort that is spent. From 1 on, the search ends with the best that it has.
     *
     * @param work the work done, as a share of what is usual for a week of this size
     */
    double spent(double work);
}
