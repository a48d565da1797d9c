package io.github.timefoldda.demo.input;

/** A fault in what the user gave. Its message is one line, and is all that they need to see. */
public final class InputException extends RuntimeException {

    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }
}
