package io.github.timefoldda.demo.input;

/** A point on the globe, in degrees. */
record Place(double latitude, double longitude) {

    static final String LATITUDE = "(?:gps|geo)?lat(?:itude)?";
    static final String LONGITUDE = "(?:gps|geo)?(?:lon|lng|long|longitude)";

    static Place of(Cell latitude, Cell longitude) {
        return new Place(latitude.degrees(90), longitude.degrees(180));
    }

    @Override
    public String toString() {
        return Source.show(latitude) + "," + Source.show(longitude);
    }
}
