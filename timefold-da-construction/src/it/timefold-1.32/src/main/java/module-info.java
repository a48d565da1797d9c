open module org.acme.service {
    requires ai.timefold.solver.core;
    requires io.github.timefoldda;
}
