package org.minph.chain;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A chain's eigenvalues in plain doubles: good enough to say where to sample, and never part of a proof. */
public final class Eigenvalues {
    private Eigenvalues() {}

    public static List<Complex> of(Chain chain) {
        int m = chain.order();
        DMatrixRMaj generator = new DMatrixRMaj(m, m);
        boolean forward = false;
        boolean backward = false;
        for (int i = 0; i < m; i++) {
            for (int j = 0; j < m; j++) {
                generator.set(i, j, i == j ? -chain.rate(i) : chain.row(i)[j]);
                forward |= j > i && chain.row(i)[j] != 0;
                backward |= j < i && chain.row(i)[j] != 0;
            }
        }
        List<Complex> values = new ArrayList<>();
        if (forward && backward) {
            EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(m, false, false);
            if (solver.decompose(generator)) {
                for (int i = 0; i < m; i++) {
                    values.add(Complex.ofCartesian(solver.getEigenvalue(i).real, solver.getEigenvalue(i).imaginary));
                }
                return values;
            }
        }
        for (int i = 0; i < m; i++) {
            values.add(Complex.ofCartesian(-chain.rate(i), 0));
        }
        return values;
    }
}
