package org.minph.spectrum;

import java.math.BigDecimal;
import java.math.MathContext;
import org.minph.model.Time;

/** Numbers as they appear in messages, the same in every locale. */
public final class Words {
    private Words() {}

    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -3 && exponent < 7
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Names a pole given in working units: in s, or in discrete time as the eigenvalue 1 + s. */
    public static String pole(Target target, double re, double im) {
        boolean discrete = target.time() == Time.DISCRETE;
        double real = discrete ? re + 1 : re;
        String text = number(Math.abs(real) < 1e-13 * Math.abs(im) ? 0 : real * target.unit());
        return (discrete ? "the eigenvalue " : "the pole ")
                + (im == 0 ? text : text + " ± " + number(Math.abs(im) * target.unit()) + "i");
    }

    public static String states(long count) {
        return count + (count == 1 ? " state" : " states");
    }
}
