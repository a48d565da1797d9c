package io.github.timefoldda.demo.input;

/** A point on the globe, in degrees. */
record Place(double latitude, double longitude) {

    static Place of(Cell latitude, Cell longitude) {
        return new Place(latitude.degrees(90), longitude.degrees(180));
    }

    @Override
    public String toString() {
        return Source.show(latitude) + "," + Source.show(longitude);
    }
}
