package lateral.cli;

import lateral.run.Runner;

/** Loads the language on a second thread while the options are read. Each takes about a tenth of a second. */
final class LanguageLoader {
    private final Thread thread = new Thread(Runner::loadLanguage, "lateral-language");

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Call before any model is read: two threads that initialise EMF's classes at once can block each other for good. */
    void await() {
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
