import org.jspecify.annotations.NullMarked;

/** The backend {@code ojalgo}. */
@NullMarked
module org.minph.solver.ojalgo {
    requires org.minph.core;
    requires ojalgo;

    provides org.minph.spi.SubproblemSolver with
            org.minph.solver.ojalgo.OjAlgoSolver;
}
