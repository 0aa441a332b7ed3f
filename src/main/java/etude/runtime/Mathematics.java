package etude.runtime;

/** The routines on floating-point numbers. Their special cases are Java's, so it is the C library that has to adapt. */
public final class Mathematics {
    private Mathematics() {}

    public static double fmod(double dividend, double divisor) {
        return dividend % divisor;
    }

    public static double pow(double base, double exponent) {
        return Math.pow(base, exponent);
    }

    public static double sin(double angle) {
        return Math.sin(angle);
    }

    public static double cos(double angle) {
        return Math.cos(angle);
    }

    public static double tan(double angle) {
        return Math.tan(angle);
    }

    public static double minF64(double a, double b) {
        return Math.min(a, b);
    }

    public static double maxF64(double a, double b) {
        return Math.max(a, b);
    }

    public static double absF64(double value) {
        return Math.abs(value);
    }

    public static float absF32(float value) {
        return Math.abs(value);
    }

    public static float floorF32(float value) {
        return (float) Math.floor(value);
    }
}
