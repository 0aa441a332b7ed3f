/** Twin of fft.kt. */
class Fft {
    static long seed = 20261221;

    static int randomBelow(int bound) {
        seed = seed * 48271 % 2147483647;
        return (int) (seed % bound);
    }

    static void reorder(double[] re, double[] im, int[] reversed) {
        for (int i = 0; i < re.length; i++) {
            int j = reversed[i];
            if (i < j) {
                double r = re[i];
                double m = im[i];
                re[i] = re[j];
                im[i] = im[j];
                re[j] = r;
                im[j] = m;
            }
        }
    }

    static void transform(double[] re, double[] im, double[] cosines, double[] sines) {
        int n = re.length;
        for (int half = 1; half < n; half *= 2) {
            int stride = n / (2 * half);
            for (int start = 0; start < n; start += 2 * half) {
                for (int k = 0; k < half; k++) {
                    double wr = cosines[k * stride];
                    double wi = sines[k * stride];
                    int p = start + k;
                    int q = p + half;
                    double tr = wr * re[q] - wi * im[q];
                    double ti = wr * im[q] + wi * re[q];
                    re[q] = re[p] - tr;
                    im[q] = im[p] - ti;
                    re[p] += tr;
                    im[p] += ti;
                }
            }
        }
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(args[0]);
        int rounds = Integer.parseInt(args[1]);
        double[] cosines = new double[n / 2];
        double[] sines = new double[n / 2];
        for (int k = 0; k < n / 2; k++) {
            double angle = -2.0 * Math.PI * k / n;
            cosines[k] = Math.cos(angle);
            sines[k] = Math.sin(angle);
        }
        int[] reversed = new int[n];
        for (int i = 1; i < n; i++) reversed[i] = reversed[i / 2] / 2 + i % 2 * (n / 2);
        double[] re = new double[n];
        double[] im = new double[n];
        long checksum = 0;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < n; i++) {
                re[i] = randomBelow(16);
                im[i] = 0.0;
            }
            reorder(re, im, reversed);
            transform(re, im, cosines, sines);
            for (int i = 0; i < n; i++) {
                re[i] = re[i] * re[i] + im[i] * im[i];
                im[i] = 0.0;
            }
            reorder(re, im, reversed);
            transform(re, im, cosines, sines);
            for (int lag = 0; lag < 64; lag++) checksum += (long) (re[lag] / n + 0.5) * (lag + 1);
        }
        System.out.println(checksum);
    }
}
