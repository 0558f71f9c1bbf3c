package org.queuebook.model.queue;

/** The waiting line of a {@link Station}. Every value is conditional on an arrival finding all servers busy. */
interface WaitingLine {
    /** The chance that nobody is waiting. */
    double empty();

    /** The chance that there is no room. */
    double full();

    /** The chance that there is room. */
    double admitted();

    /** The chance of joining and being served. */
    double answered();

    /** The chance of joining and giving up. */
    double abandoning();

    double meanLength();

    /** The mean of the wait, counting 0 unless it ends in service. */
    double answeredWait();

    /** The chance of joining and being served within the time. */
    double answeredWithin(double time);

    /** The chance of joining and reaching a server within the time, for one who never gives up. */
    double virtualWithin(double time);

    /** The chance of joining and not reaching one by then. */
    double virtualAfter(double time);
}
