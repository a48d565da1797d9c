package io.github.timefoldda.demo.output;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Rounds numbers for output, the same way in every locale. */
public final class Numbers {

    private Numbers() {}

    /** At most that many decimals, without trailing zeros or an exponent. */
    public static BigDecimal rounded(double value, int decimals) {
        BigDecimal number = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return number.scale() < 0 ? number.setScale(0, RoundingMode.UNNECESSARY) : number;
    }

    public static String plain(double value, int decimals) {
        return rounded(value, decimals).toPlainString();
    }
}
