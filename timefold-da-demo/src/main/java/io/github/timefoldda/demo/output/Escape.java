package io.github.timefoldda.demo.output;

import java.util.regex.Pattern;

/** Keeps users' text as text wherever it is written. */
public final class Escape {

    /** Control characters, line separators, and the marks that reverse the direction of what follows. */
    private static final Pattern UNPRINTABLE =
            Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

    /** Where a spreadsheet would start a formula: at the start, or after what one with another separator splits at. */
    private static final Pattern FORMULA =
            Pattern.compile("(^|[,;])(?=[\\h\"]*+[-=+@\\x{FF0D}\\x{FF1D}\\x{FF0B}\\x{FF20}])");

    private Escape() {}

    /** For the content or a quoted attribute of an HTML, SVG or XML element. */
    public static String markup(String text) {
        return oneLine(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** For JSON inside a script element. There, a "less than" sign can only be part of a string. */
    public static String jsonInScript(String json) {
        return json.replace("<", "\\u003c");
    }

    /** For a cell of a CSV file. An apostrophe keeps a spreadsheet from running it. */
    public static String cell(String text) {
        return FORMULA.matcher(oneLine(text)).replaceAll("$1'");
    }

    /** For a terminal: no line break, and no escape sequence. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }
}
