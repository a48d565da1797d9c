package io.github.timefoldda.internal.annealing;

/** Which clusters a point may join. Each cluster belongs to one crew, and a crew's clusters admit the same points. */
public interface Admission {

    /** Any point may join any cluster. */
    Admission OPEN = new Admission() {
        @Override
        public int crewCount() {
            return 1;
        }

        @Override
        public int crewOf(int cluster) {
            return 0;
        }

        @Override
        public boolean admits(int crew, int point) {
            return true;
        }

        @Override
        public int[] someCrews(int point) {
            return new int[] {0};
        }
    };

    /** Every crew has a cluster. */
    int crewCount();

    int crewOf(int cluster);

    boolean admits(int crew, int point);

    /** At least one of the crews that admit the point, and all of them where they are few. */
    int[] someCrews(int point);
}
