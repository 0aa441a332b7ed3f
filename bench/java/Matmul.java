/** Twin of matmul.kt. */
class Matmul {
    static long seed = 20261221;

    static int randomBelow(int bound) {
        seed = seed * 48271 % 2147483647;
        return (int) (seed % bound);
    }

    static double[] randomVector(int size) {
        double[] vector = new double[size];
        for (int i = 0; i < size; i++) vector[i] = (randomBelow(2001) - 1000) / 1000.0;
        return vector;
    }

    static void gemm(int n, double alpha, double[] a, double[] b, double beta, double[] c) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) c[i * n + j] = c[i * n + j] * beta;
            for (int k = 0; k < n; k++) {
                double scaled = alpha * a[i * n + k];
                for (int j = 0; j < n; j++) c[i * n + j] += scaled * b[k * n + j];
            }
        }
    }

    static void atax(int n, double[] a, double[] x, double[] y) {
        for (int j = 0; j < n; j++) y[j] = 0.0;
        for (int i = 0; i < n; i++) {
            double dot = 0.0;
            for (int j = 0; j < n; j++) dot += a[i * n + j] * x[j];
            for (int j = 0; j < n; j++) y[j] += a[i * n + j] * dot;
        }
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(args[0]);
        int rounds = Integer.parseInt(args[1]);
        double[] a = randomVector(n * n);
        double[] b = randomVector(n * n);
        double[] c = randomVector(n * n);
        double[] x = randomVector(n);
        double[] y = new double[n];
        double total = 0.0;
        for (int round = 0; round < rounds; round++) {
            gemm(n, 1.5, a, b, 0.75, c);
            atax(n, c, x, y);
            for (int j = 0; j < n; j++) total += Math.abs(y[j]);
        }
        System.out.println((long) total);
    }
}
