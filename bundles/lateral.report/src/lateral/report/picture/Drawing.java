package lateral.report.picture;

/** One kind of picture of one result. */
interface Drawing {
    void draw(Canvas canvas);

    default int preferredHeight(int width) {
        return Math.max(280, Math.min(520, width * 2 / 5));
    }
}
