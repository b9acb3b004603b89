import org.jspecify.annotations.NullMarked;

/** The backend {@code admm}. */
@NullMarked
module org.minph.solver.admm {
    requires org.minph.core;

    provides org.minph.spi.SubproblemSolver with
            org.minph.solver.admm.AdmmSolver;
}
