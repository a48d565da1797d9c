package org.acme.vending;

import java.math.BigDecimal;

public record Machine(String serial, Site location, BigDecimal demand) {}
