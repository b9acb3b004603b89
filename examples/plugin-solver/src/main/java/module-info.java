/** A backend for minph. */
module com.example.barrier {
    requires ejml.core;
    requires ejml.ddense;
    requires org.minph.core;

    provides org.minph.spi.SubproblemSolver with
            com.example.barrier.BarrierSolver;
}
