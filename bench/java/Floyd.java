/** Twin of floyd.kt. */
class Floyd {
    static long seed = 20261221;

    static int randomBelow(int bound) {
        seed = seed * 48271 % 2147483647;
        return (int) (seed % bound);
    }

    static final long FAR = 1000000000;

    static long[] randomGraph(int n) {
        long[] distance = new long[n * n];
        java.util.Arrays.fill(distance, FAR);
        for (int i = 0; i < n; i++) {
            distance[i * n + i] = 0;
            for (int edge = 0; edge < 8; edge++) {
                int j = randomBelow(n);
                if (j != i) distance[i * n + j] = 1 + randomBelow(1000);
            }
        }
        return distance;
    }

    static void shortestPaths(int n, long[] distance) {
        for (int k = 0; k < n; k++) {
            for (int i = 0; i < n; i++) {
                long toMiddle = distance[i * n + k];
                for (int j = 0; j < n; j++) {
                    distance[i * n + j] = Math.min(distance[i * n + j], toMiddle + distance[k * n + j]);
                }
            }
        }
    }

    public static void main(String[] args) {
        int n = Integer.parseInt(args[0]);
        int graphs = Integer.parseInt(args[1]);
        long total = 0;
        long longest = 0;
        for (int g = 0; g < graphs; g++) {
            long[] distance = randomGraph(n);
            shortestPaths(n, distance);
            for (long each : distance) {
                if (each < FAR) {
                    total += each;
                    longest = Math.max(longest, each);
                }
            }
        }
        System.out.print(total);
        System.out.print(' ');
        System.out.println(longest);
    }
}
