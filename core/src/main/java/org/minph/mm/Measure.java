package org.minph.mm;

/** The two sign errors. Each gets stuck where the other can still move, so they take turns. */
enum Measure {
    /** The worst negative entry. */
    WORST,
    /** The sum of the negative entries. */
    SUM;

    /** Takes in one more entry, by how far it lies below its bound. */
    double combine(double error, double fault) {
        if (this == WORST) {
            return fault > error ? fault : error;
        }
        return fault > 0 ? error + fault : error;
    }
}
