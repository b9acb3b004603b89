import org.jspecify.annotations.NullMarked;

/** The backend {@code ortools}. */
@NullMarked
module org.minph.solver.ortools {
    requires org.minph.core;
    requires com.google.protobuf;
    requires ortools.java;

    provides org.minph.spi.SubproblemSolver with
            org.minph.solver.ortools.OrToolsSolver;
}
